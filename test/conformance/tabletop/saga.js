// Events that between them use every feature. The tests assert that all their pages and options really run.
const change = (what, by, more) => ({ do: 'change', what, by, ...more });
const set = (what, to) => ({ do: 'set', what, to });
const follow = (event, more) => ({ do: 'follow_up', event, ...more });
const given = (name, kind, more) => ({ name, kind, pick: 'given', ...more });
const note = (text) => ({ do: 'chronicle', text });
const notice = (text, ...enter) => [{ id: 'news', text, enter }];
const branches = (by, pairs, value) => ({ by, value, branches: pairs.map(([test, to]) => ({ test, to })) });

export const sagaClasses = {
  'Script/Content.as': [
    'class UTinBold : UTrait {}',
    'class UTinSly : UTrait {}',
    'class UTinMill : UBuilding {}',
    'class UTinPox : UDisease {}',
    'class UTinPikes : UArmyUnit {}',
    'class UTinFaith : UReligion {}',
    'class UTinFolk : UCulture {}',
  ].join('\n'),
};

export const sagaStory = {
  variables: [
    { name: 'Strikes', type: 'int', default: '2' },
    { name: 'Price', type: 'float', default: '1.5' },
    { name: 'Warned', type: 'bool' },
    { name: 'Ship', type: 'text', default: 'a {nameless} "hulk"' },
    { name: 'Mood', type: 'name', default: 'Calm' },
    { name: 'Owed', type: 'int', scope: 'local' },
    { name: 'Grudge', type: 'float', scope: 'character' },
    { name: 'Visits', type: 'int', scope: 'settlement' },
  ],
  conditions: [
    {
      name: 'is_able',
      parameters: [
        { name: 'who', type: 'character' },
        { name: 'least', type: 'number', default: '50' },
      ],
      when: 'who.governance >= least or who.has_trait(TinBold)',
    },
    { name: 'is_rich', when: 'realm.treasury > 600' },
  ],
  effects: [
    {
      name: 'reward',
      parameters: [
        { name: 'who', type: 'character' },
        { name: 'amount', type: 'number', default: '5' },
        { name: 'mark', type: 'trait', default: 'TinBold' },
        { name: 'loudly', type: 'bool', default: 'false' },
      ],
      effects: [
        change('who.fame', 'amount'),
        {
          do: 'if',
          when: 'loudly and not who.has_trait(mark)',
          effects: [note('{who} gets {amount} in {@weather}.')],
        },
      ],
    },
  ],
  pools: [
    {
      name: 'weather',
      texts: [
        { text: 'rain' },
        { text: 'fog', weight: '2' },
        { text: 'snow on {ruler}', when: 'season is Winter' },
      ],
    },
  ],
  optionSets: [
    {
      name: 'manners',
      options: [{ id: 'bow', text: 'Bow to {ruler}.', effects: [change('ruler.honour', '0.125')] }],
    },
  ],
};

export const sagaEvents = {
  UTinAudit: {
    title: 'An audit at {town}',
    chain: 'debts',
    weight: 150,
    cooldown: 20,
    onePer: 'town',
    images: ['Court'],
    slots: [
      { name: 'town', kind: 'settlement' },
      { name: 'reeve', kind: 'character', of: 'town' },
      { name: 'heir', kind: 'character', where: 'role is Heir and age < 30', optional: true },
    ],
    when: 'town.population > 100\nnot realm.at_war or chance(50%)',
    pages: [
      {
        id: 'books',
        speaker: 'reeve',
        vary: 'first',
        text: '{reeve}, {reeve.age}, opens {reeve:his|her} books in {@weather}. Heir: {heir}, {heir.exists}. Rich: {is_rich}. {reeve.Grudge}',
        variants: [
          { after: 'caught.again', text: 'Once more, <bold>{reeve}</> owes {Owed}.' },
          { when: 'town.Visits > 3', text: 'Visit {town.Visits}: {town.food_production}, {season}.' },
        ],
        enter: [change('town.Visits', '1'), set('Owed', '10 to 90')],
        leave: [change('Price', 'Price / 4 - 0.3')],
        options: [
          {
            id: 'probe',
            text: 'Probe.',
            attempts: 2,
            check: {
              value: 'ruler.authority + 20',
              against: 'reeve.cunning',
              success: 'caught',
              failure: 'fooled',
            },
          },
          { id: 'bribe', text: 'Pay {Owed}.', cost: 'Owed * 12', poor: 'fooled', next: 'caught' },
          {
            id: 'later',
            text: 'Later.',
            answer: 'defer',
            after: '1 to 3 weeks',
            when: 'is_able(reeve, 60)',
            reason: '{reeve} cannot wait.',
          },
          {
            id: 'lend',
            text: 'Lend.',
            answer: 'accept',
            effects: [
              follow('UTinDebt', { after: '1 to 2 months', key: 'debt {town}' }),
              set('reeve.stage', 'Debtor'),
            ],
          },
        ],
        optionSets: [{ name: 'manners', when: 'heir exists' }],
      },
      {
        id: 'caught',
        text: 'Caught.',
        options: [
          { id: 'again', text: 'Again.', next: 'books' },
          {
            id: 'fine',
            text: 'Fine {reeve:him|her}.',
            effects: [
              change('realm.treasury', 'Owed * Price'),
              change('reeve.Grudge', '0.5'),
              change('reeve.opinion', '50', { for: '2 months', decays: true }),
              { do: 'signal', name: 'Scandal' },
            ],
          },
          {
            id: 'forgive',
            text: 'Forgive.',
            effects: [
              { do: 'cancel', key: 'DEBT {town}' },
              { do: 'clear', what: 'reeve.Grudge' },
              { do: 'end_chain', outcome: 'failed' },
            ],
          },
        ],
      },
      {
        id: 'fooled',
        text: 'All is well.',
        outcome: 'failed',
        enter: [{ do: 'reschedule', key: 'debt {town}', after: '3 days' }],
      },
    ],
  },
  UTinDebt: {
    title: 'The debt',
    chain: 'debts',
    trigger: { on: 'follow_up' },
    slots: [given('town', 'settlement'), given('reeve', 'character')],
    when: 'Owed > 30 and reeve.stage is Debtor',
    otherwise: [note('{reeve} owed only {Owed}.')],
    pages: notice('{reeve} of {town} repays {Owed}.', change('realm.treasury', 'Owed'), {
      do: 'end_chain',
      outcome: 'completed',
    }),
  },
  UTinFair: {
    title: 'The fair of {ruler}',
    weight: 120,
    cooldown: 10,
    slots: [
      { name: 'port', kind: 'settlement', pick: 'lowest', by: 'population' },
      {
        name: 'guest',
        kind: 'character',
        pick: 'highest',
        by: 'cunning + fame',
        where: 'guest is not ruler',
      },
    ],
    route: branches('condition', [['Mood is Calm and one_in(2)', 'dice']]),
    start: 'stalls',
    pages: [
      {
        id: 'dice',
        silent: true,
        enter: [change('Strikes', '1')],
        route: branches('weight', [
          ['2', 'dice'],
          ['Strikes', 'scales'],
          ['1', undefined],
        ]),
      },
      {
        id: 'scales',
        silent: true,
        route: branches(
          'threshold',
          [
            ['6', 'riot'],
            ['4', 'stalls'],
          ],
          'Strikes',
        ),
        next: 'riot',
      },
      {
        id: 'riot',
        vary: 'random',
        variants: [{ text: 'Stones fly.', weight: '2' }, { text: 'Pots break, at {Price}.' }],
        enter: [
          set('Strikes', '0'),
          change('port.unrest', '35', { for: '1 month' }),
          change('port.population', '-10', { for: '40 days', decays: true }),
          change('port.food', '-150'),
          set('Warned', 'port.unrest > 90'),
        ],
      },
      {
        id: 'stalls',
        vary: 'sequence',
        text: 'The same stalls. {Ship}, {Mood}, {Warned}.',
        variants: [{ text: 'New stalls.' }, { text: 'Older stalls, {{ruler}}.' }],
        options: [
          {
            id: 'name',
            text: 'Name a ship.',
            ask: 'Ship',
            effects: [
              follow('UTinLaunch', { until: 'port.unrest < 90 and season is not Winter', key: 'ship' }),
            ],
          },
          {
            id: 'mill',
            text: 'Build.',
            cost: '300',
            effects: [
              { do: 'grant_building', who: 'port', class: 'UTinMill' },
              { do: 'resource', who: 'port', name: 'Tin ore', by: '-2 to 9' },
              change('port.food_production', '25%', { for: '3 months' }),
            ],
          },
          {
            id: 'praise',
            text: 'Praise {guest}.',
            effects: [
              { do: 'random_trait', who: 'guest', among: ['UTinBold', 'UTinSly'] },
              { do: 'run', name: 'reward', with: { who: 'guest', amount: '1 to 4', loudly: 'true' } },
            ],
            route: branches('condition', [['guest.has_trait(TinSly)', 'riot']]),
          },
          {
            id: 'rats',
            text: 'Leave the rats.',
            effects: [{ do: 'outbreak', who: 'port', class: 'UTinPox' }],
          },
        ],
      },
    ],
  },
  UTinLaunch: {
    title: '{ruler} launches a ship',
    trigger: { on: 'follow_up' },
    slots: [given('port', 'settlement')],
    pages: notice('{Ship} leaves {port}.'),
  },
  UTinEnvoy: {
    title: 'An envoy',
    weight: 200,
    times: 5,
    firstDay: 30,
    slots: [
      { name: 'rival', kind: 'faction', where: 'at_war' },
      { name: 'earl', kind: 'character', of: 'rival' },
      { name: 'seat', kind: 'settlement', of: 'earl' },
      { name: 'owner', kind: 'faction', of: 'seat' },
      { name: 'home', kind: 'settlement', of: 'realm', where: 'has_port' },
    ],
    when: 'mod_loaded(tin) and not mod_loaded(lead) and earl.sex is Male',
    pages: [
      {
        id: 'gate',
        text: '{earl} of {earl.faction} comes from {seat}, in {owner}.',
        options: [
          {
            id: 'keep',
            text: 'Keep him.',
            when: 'earl.religion is not TinFaith',
            effects: [
              { do: 'move', who: 'earl', to: 'home' },
              { do: 'convert', who: 'earl', class: 'UTinFaith' },
              { do: 'adopt_culture', who: 'earl', class: 'UTinFolk' },
            ],
          },
          { id: 'pray', text: 'Pray.', when: 'earl.religion is TinFaith and earl.culture is TinFolk' },
          { id: 'refuse', text: 'Never.', answer: 'decline', when: 'times_seen(TinEnvoy) > 2' },
        ],
      },
    ],
  },
  UTinMuster: {
    title: 'The muster',
    priority: 1,
    cooldown: 100,
    lastDay: 400,
    slots: [
      { name: 'host', kind: 'army', where: 'army_strength > 1000' },
      { name: 'captain', kind: 'character', of: 'host' },
    ],
    when: 'days_since(TinAudit) < 30 and times_seen(TinFair) >= 1',
    pages: notice(
      '{captain} drills {host}.',
      { do: 'grant_unit', who: 'host', class: 'UTinPikes' },
      change('host.army_morale', '12'),
      { do: 'add_trait', who: 'captain', class: 'UTinBold' },
      {
        do: 'for_each',
        kind: 'settlement',
        name: 'each',
        when: 'not has_building(TinMill) and food > 0',
        effects: [change('each.tax', '12.5%')],
      },
    ),
  },
  UTinOmen: { title: 'An omen', times: 1, weight: 30, pages: notice('A comet hangs over {ruler}.') },
  UTinQuiet: { title: 'A quiet week', fallback: true, pages: notice('Nothing stirs.') },
  UTinNever: { title: 'Never', disabled: true, pages: notice('Unseen.') },
  UTinProud: {
    title: 'Pride',
    trigger: { on: 'trait_gained', class: 'UTinBold', filter: 'who.age > 20' },
    slots: [given('who', 'character')],
    pages: notice('{who} struts.', { do: 'remove_trait', who: 'who', class: 'UTinBold' }),
  },
  UTinHumbled: {
    title: 'A fall',
    trigger: { on: 'trait_lost' },
    slots: [given('who', 'character')],
    pages: notice('{who} is humbled.', change('who.loyalty', '-3')),
  },
  UTinGrist: {
    title: 'Grist',
    trigger: { on: 'built', class: 'UTinMill' },
    slots: [given('town', 'settlement')],
    pages: notice('The mill of {town} turns.'),
  },
  UTinFever: {
    title: 'Fever',
    trigger: { on: 'outbreak', class: 'UTinPox' },
    times: 2,
    cooldown: 60,
    slots: [
      given('town', 'settlement'),
      { name: 'victim', kind: 'character', pick: 'lowest', by: 'age', where: 'role is Heir' },
    ],
    pages: notice('{victim} dies in {town}.', { do: 'death', who: 'victim' }, follow('UTinWake')),
  },
  UTinWake: {
    title: 'A wake',
    trigger: { on: 'follow_up' },
    slots: [given('victim', 'character', { mayBeDead: true })],
    pages: notice('{victim}. Alive: {victim.alive}.'),
  },
  UTinThaw: {
    title: 'Thaw',
    trigger: { on: 'season', season: 'Spring' },
    pages: notice('Debts: {Strikes}.', {
      do: 'if',
      when: 'chain_state(debts) is Completed or state(TinAudit) is Failed',
      effects: [set('Mood', 'Calm')],
      otherwise: [set('Mood', 'Tense')],
    }),
  },
  UTinGossip: {
    title: 'Gossip',
    trigger: { on: 'signal', signal: 'scandal' },
    priority: 2,
    slots: [given('reeve', 'character')],
    when: 'reeve.Grudge >= 1 or reeve.honour < 0 or chance(30%)',
    pages: notice('They talk of {reeve}.'),
  },
  UTinWhisper: {
    title: 'A whisper',
    trigger: { on: 'signal', signal: 'Scandal' },
    pages: notice('They whisper.'),
  },
  UTinCrier: {
    trigger: { on: 'opened', event: 'UTinEnvoy' },
    slots: [given('earl', 'character')],
    pages: [{ id: 'cry', silent: true, enter: [note('{earl} is announced.')] }],
  },
  UTinClerk: {
    trigger: { on: 'finished', event: 'UTinOmen' },
    when: 'has_seen(TinOmen)',
    pages: [{ id: 'round', silent: true, enter: [change('ruler.fame', '1')], next: 'round' }],
  },
};

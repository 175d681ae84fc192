import { describe, expect, it } from 'vitest';
import { variablesIn } from '../../../shared/play/inspect.ts';
import { rollAt } from '../../../shared/play/open-play.ts';
import { change, follow, game, note, notes, onCall, quiet, set, start } from './plays.js';

const town = { name: 'town', kind: 'settlement', where: 'has_port' };

describe('conditions', () => {
  const first = rollAt(1, 1);
  it.each([
    ['ruler.age is 41 and (at_war or not town.population < 3000)', true],
    ['ruler.tactics + ruler.cunning * 2 > 140', false],
    ['age > 40\nsex is Female\ntreasury >= 900', true],
    ['age > 40\nsex is Male', false],
    ['sex is Male or\nage > 40', true],
    ['ruler.has_trait(TinBold) and not has_trait(TinSly)', true],
    ['ruler.religion is TinFaith and ruler.culture is not TinFolk', true],
    ['season is Winter and day is 5', true],
    ['has_seen(TinB) and times_seen(TinB) is 1 and days_since(TinB) is 5', true],
    ['has_seen(TinC) or days_since(TinC) < 1 year', false],
    ['chance(50%)', first < 0.5],
    ['one_in(3)', first * 3 < 1],
    ['mod_loaded(tin) and mod_loaded(lead) and not mod_loaded(zinc)', true],
  ])('%j gives %s', (when, holds) => {
    const events = {
      UTinA: quiet(
        { ...onCall, slots: [town] },
        { do: 'if', when, effects: [note('true')], otherwise: [note('false')] },
      ),
      UTinB: quiet(
        onCall,
        { do: 'add_trait', who: 'ruler', class: 'UTinBold' },
        { do: 'convert', who: 'ruler', class: 'UTinFaith' },
      ),
      UTinC: quiet(onCall),
    };
    expect(notes(game(events, [start('UTinB'), 5, start()], { setup: { mods: ['Lead'] } }))).toEqual([
      String(holds),
    ]);
  });
});

describe('variables', () => {
  const variables = [
    { name: 'Count', type: 'int', default: '7' },
    { name: 'Rate', type: 'float' },
    { name: 'Open', type: 'bool', default: 'true' },
    { name: 'Motto', type: 'text' },
    { name: 'Mood', type: 'name', default: 'Calm' },
    { name: 'Purse', type: 'int', scope: 'local' },
    { name: 'Grudge', type: 'int', scope: 'character' },
    { name: 'Visits', type: 'int', scope: 'settlement' },
  ];
  const options = { story: { variables } };
  const all = note('{Count} {rate} {OPEN} {Motto} {Mood}');

  it('read as the default in a rule while unset, and stay visible in text', () => {
    const UTinA = quiet({ when: 'count is 7 and RATE is 0 and Open and Mood is calm' }, all);
    expect(notes(game({ UTinA }, [1], options))).toEqual(['{Count} {rate} {OPEN} {Motto} {Mood}']);
  });

  it('are set, adjusted and cleared, each by its type', () => {
    const setting = [
      change('count', '1.6'),
      set('Rate', '-1 / 8'),
      set('Open', 'Count < 9'),
      set('Motto', 'For {ruler}'),
      set('Mood', ' Grim '),
    ];
    const playthrough = game(
      { UTinA: quiet({}, ...setting, all, { do: 'clear', what: 'Count' }, note('{Count}')) },
      [1],
      options,
    );
    expect(notes(playthrough)).toEqual(['9 -0.13 no For Queen Ysolde Grim', '{Count}']);
    expect(
      variablesIn(playthrough.play)
        .slice(0, 3)
        .map(({ value, isSet }) => [value, isSet]),
    ).toEqual([
      [7, false],
      [-0.125, true],
      [false, true],
    ]);
  });

  it('belong to one character or settlement', () => {
    const each = (kind, name) => ({
      do: 'for_each',
      kind,
      name: 'one',
      when: kind === 'character' ? 'age > 45' : 'has_port',
      effects: [change(`one.${name}`, '2')],
    });
    const { play } = game(
      {
        UTinA: quiet(
          {},
          each('character', 'Grudge'),
          each('settlement', 'Visits'),
          set('ruler.stage', 'Crowned'),
        ),
      },
      [2],
      options,
    );
    expect(
      variablesIn(play).flatMap(({ variable, owner, value }) =>
        owner ? `${owner} ${variable.name} ${JSON.stringify(value)}` : [],
      ),
    ).toEqual(['Brannoc Grudge 4', 'Morwen Grudge 4', 'Porth Visits 4', 'Queen Ysolde stage "Crowned"']);
  });

  it('that are local pass to follow-ups, and each run has its own', () => {
    const events = {
      UTinA: quiet({ times: 2 }, note('{Purse}'), set('Purse', 'day * 10'), follow('UTinB', { after: '5' })),
      UTinB: quiet(onCall, note('{Purse}')),
    };
    expect(notes(game(events, [7], options))).toEqual(['{Purse}', '{Purse}', '10', '20']);
  });

  it.each([
    ['3 months', 84],
    ['1 year - 2 weeks', 322],
    ['max(Count, ruler.age) / 2', 20.5],
    ['10 to 20', 10 + Math.floor(rollAt(1, 0) * 11)],
    ['1 to 2 months', 28 + Math.floor(rollAt(1, 0) * 29)],
  ])('take the value %s', (value, number) => {
    expect(
      variablesIn(game({ UTinA: quiet(onCall, set('Rate', value)) }, [start()], options).play)[1].value,
    ).toBe(number);
  });
});

describe('story state', () => {
  it.each([
    ['win', 'Completed Completed'],
    ['lose', 'Failed Failed'],
  ])('follows a step and its chain to %s', (option, end) => {
    const states = ['Unstarted', 'Unfinished', 'Completed', 'Failed'];
    const asking = ['state(TinA)', 'chain_state(feud)'].flatMap((word) =>
      states.map((state) => ({ do: 'if', when: `${word} is ${state}`, effects: [note(state)] })),
    );
    const ending = (outcome) => [{ do: 'end_chain', outcome }];
    const options = [
      { id: 'later', answer: 'defer', after: '1' },
      { id: 'win', effects: ending('completed') },
      { id: 'lose', answer: 'decline', effects: ending('failed') },
    ];
    const events = {
      UTinA: { ...onCall, chain: 'Feud', pages: [{ id: 'p', options }] },
      UTinB: quiet(onCall, ...asking),
    };
    const look = start('UTinB');
    expect(notes(game(events, [look, start(), 'later', look, 1, option, look])).join(' ')).toBe(
      `Unstarted Unstarted Unfinished Unfinished ${end}`,
    );
  });
});

describe('named rules', () => {
  const who = { name: 'who', type: 'character' };
  const story = {
    conditions: [
      {
        name: 'is_old',
        parameters: [who, { name: 'least', type: 'number', default: '50' }],
        when: 'who.age >= least',
      },
      { name: 'is_solvent', when: 'treasury > 0' },
    ],
    effects: [
      {
        name: 'honour_them',
        parameters: [
          who,
          { name: 'much', type: 'number', default: '3' },
          { name: 'mark', type: 'trait', default: 'TinBold' },
        ],
        effects: [
          change('who.fame', 'much'),
          { do: 'if', when: 'not who.has_trait(mark)', effects: [note('{who} {much} {who.fame}')] },
        ],
      },
    ],
  };

  it('take arguments, or their defaults', () => {
    const run = (more) => ({ do: 'run', name: 'Honour_them', with: { who: 'ruler', ...more } });
    const UTinA = quiet(
      { when: 'is_old(ruler, 41) and not is_old(ruler)' },
      run(),
      { do: 'add_trait', who: 'ruler', class: 'UTinBold' },
      run(),
      run({ much: '10', mark: 'TinSly' }),
      note('{is_solvent}'),
    );
    expect(notes(game({ UTinA }, [1], { story }))).toEqual([
      'Queen Ysolde 3 85',
      'Queen Ysolde 10 98',
      'yes',
    ]);
  });
});

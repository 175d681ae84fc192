import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { withGenerated } from '../../shared/mod/apply-edits.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import { traitMod } from '../shared/simulation/kit.js';
import { seeded, stats } from './seeded.js';

const traitCount = 20;

/** Earned by stats, aged into, passing, and given only by events. */
function campaignTraits() {
  const dice = seeded(4);
  const stat = () => dice.pick(stats).toLowerCase();
  const kinds = [
    (word = stat()) => ({ gain: `${word} > ${dice.between(60, 80)}`, loss: `${word} < 50` }),
    () => ({ gain: `age > ${dice.between(35, 65)} and ${stat()} > 45` }),
    () => ({ gain: `${stat()} > 40 and chance(0.02%)`, lasts: [30, 180] }),
    () => ({ lasts: [336, 1000] }),
  ];
  return Object.fromEntries(
    Array.from({ length: traitCount }, (_, i) => [
      `UMark${i}`,
      { ...kinds[i % kinds.length](), [dice.pick(stats)]: dice.pick([-3, -2, 2, 3]) },
    ]),
  );
}

const campaignStory = {
  variables: [
    { name: 'Favours', type: 'int' },
    { name: 'Grudge', type: 'int', scope: 'character' },
    { name: 'Stake', type: 'int', scope: 'local' },
  ],
  conditions: [
    { name: 'is_restless', parameters: [{ name: 'who', type: 'character' }], when: 'who.loyalty < 60' },
  ],
  pools: [{ name: 'weather', texts: [{ text: 'rain' }, { text: 'fog' }, { text: 'sun' }] }],
};

/** 100 events: 50 periodic, 25 follow-ups of those, and 25 with triggers. docs/campaigns.md describes the mix. */
function campaignEvents() {
  const dice = seeded(3);
  const stat = () => dice.pick(stats).toLowerCase();
  const trait = () => `UMark${dice.between(0, traitCount - 1)}`;
  const season = () => dice.pick(['Spring', 'Summer', 'Autumn', 'Winter']);
  const signed = (most) => String(dice.pick([-1, 1]) * dice.between(1, most));
  const change = (what, most, more) => ({ do: 'change', what, by: signed(most), ...more });
  const effect = () =>
    dice.pick([
      () => change('realm.treasury', 200),
      () => change(`who.${stat()}`, 3),
      () => change('ruler.fame', 20),
      () => change('who.opinion', 20, { for: '1 year', decays: true }),
      () => change('town.unrest', 10, { for: '3 months' }),
      () => change('town.food', 100),
      () => change(dice.pick(['Favours', 'who.Grudge']), 2),
      () => ({ do: dice.pick(['add_trait', 'add_trait', 'remove_trait']), who: 'who', class: trait() }),
    ])();
  const effects = () => Array.from({ length: dice.between(1, 2) }, effect);
  const condition = () =>
    dice.pick([
      () => `season is ${season()}`,
      () => `who.${stat()} > ${dice.between(30, 60)}`,
      () => `realm.treasury > ${dice.between(0, 500)} and not who.has_trait(${trait()})`,
      () => `is_restless(who) or Favours > ${dice.between(0, 3)}`,
      () => `chance(${dice.between(20, 80)}%)`,
    ])();
  const slots = () => [
    dice.pick([
      { name: 'who', kind: 'character', where: `${stat()} > ${dice.between(25, 55)}` },
      { name: 'who', kind: 'character', pick: 'highest', where: 'who is not ruler', by: stat() },
    ]),
    { name: 'town', kind: 'settlement', ...dice.pick([{}, { where: 'population > 500' }]) },
  ];
  const given = (name, kind) => ({ name, kind, pick: 'given' });
  const pages = (more = []) => [
    {
      id: 'start',
      text: 'In the {@weather}, {who} brings word from {town}, and {who:he|she} waits for an answer.',
      options: [
        {
          id: 'agree',
          text: 'Agree.',
          cost: String(dice.between(10, 100)),
          effects: [...effects(), ...more],
        },
        {
          id: 'argue',
          text: 'Argue with {who}.',
          when: `ruler.${stat()} > 30`,
          check: { value: `ruler.${stat()}`, against: `who.${stat()}`, success: 'won', failure: 'lost' },
        },
        { id: 'refuse', text: 'Refuse.', effects: effects() },
      ],
    },
    { id: 'won', text: '{who} gives way.', enter: effects() },
    { id: 'lost', silent: true, enter: effects(), outcome: 'failed' },
  ];

  const periodic = (i) => ({
    ...(i < 25 && { chain: `tale${i}` }),
    weight: dice.between(20, 200),
    ...dice.pick([{ times: 1 }, { cooldown: 336 }, { cooldown: 672 }, { cooldown: 1680 }]),
    slots: slots(),
    when: condition(),
    pages: pages([
      ...(i < 25 ? [{ do: 'set', what: 'Stake', to: '1 to 9' }] : []),
      ...(i < 25 ? [{ do: 'follow_up', event: `USequel${i}`, after: '20 to 60 days' }] : []),
      ...(i >= 45 ? [{ do: 'signal', name: `alarm${i - 45}` }] : []),
    ]),
  });
  const sequel = (i) => ({
    chain: `tale${i}`,
    trigger: { on: 'follow_up' },
    slots: [given('who', 'character'), given('town', 'settlement')],
    when: 'Stake > 1',
    pages: pages([{ do: 'end_chain', outcome: 'completed' }]),
  });
  const told = (i) => ({
    trigger: { on: i % 3 === 2 ? 'trait_lost' : 'trait_gained', class: trait() },
    cooldown: 336,
    slots: [given('who', 'character'), slots()[1]],
    pages: pages(),
  });
  const heard = (trigger) => ({ trigger, slots: slots(), when: condition(), pages: pages() });
  const kinds = {
    Tale: [50, periodic],
    Sequel: [25, sequel],
    Told: [16, told],
    Season: [4, () => heard({ on: 'season', season: season() })],
    Alarm: [5, (i) => heard({ on: 'signal', signal: `alarm${i}` })],
  };
  return Object.fromEntries(
    Object.entries(kinds).flatMap(([kind, [count, make]]) =>
      Array.from({ length: count }, (_, i) => [`U${kind}${i}`, { title: `${kind} ${i}`, ...make(i) }]),
    ),
  );
}

export function campaignMod() {
  const documents = {
    ...Object.fromEntries(Object.entries(campaignEvents()).map(([name, event]) => [`events/${name}`, event])),
    story: campaignStory,
    play: { assumptions: { income: 25 } },
  };
  const files = Object.entries(documents).map(([name, content]) => [
    `Studio/${name}.json`,
    { text: JSON.stringify({ version: 1, ...content }), encoding: 'utf-8' },
  ]);
  return withGenerated(
    readMod({ ...traitMod(campaignTraits()).files, ...Object.fromEntries(files) }, profile),
  );
}

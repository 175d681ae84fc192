import { readFileSync } from 'node:fs';
import { factsOf } from '../../../shared/play/inspect.ts';
import { rollAt } from '../../../shared/play/open-play.ts';
import { played, setupOf } from '../../shared/events/events.js';
import { mustRun } from '../judge/machine.js';
import { callNames } from './bindings.js';
import { world, worldScript } from './world.js';

const [months, drawDays, rivalWeight, income] = [18, 7, 40, 60];

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

export const setupFor = (seed, more) =>
  setupOf({ seed, world, assumptions: { drawDays, rivalWeight, income, ...more } });

/** Plays on to a day, with choices that follow from `whim`. */
export function playOn(playthrough, whim, lastDay) {
  let turn = 0;
  const { play } = playthrough;
  while (play.open || play.day < lastDay) {
    const open = play.open?.view.options.filter(({ enabled }) => enabled);
    const option = open?.[Math.floor(rollAt(-whim, turn) * open.length)].id;
    const input = open
      ? { do: 'choose', option, text: `Gull {ruler} ${turn++}` }
      : { do: 'wait', days: lastDay - play.day };
    const fault = playthrough.do(input) ?? play.stopped;
    if (fault !== undefined) throw new Error(fault);
  }
  return playthrough;
}

export const previewGame = (mod, seed) => playOn(played(mod, [], setupFor(seed)), seed, months * 28);

const pick = (object, keys) => Object.fromEntries(keys.split(' ').map((key) => [key, object[key]]));

const compared = {
  character: 'alive whereabouts loyalty fame honour opinion traits religion culture',
  faction: 'treasury',
  settlement: 'population food unrest tax food_production resources buildings outbreaks',
  army: 'army_morale units',
};

export function previewState({ play, trace }) {
  const {
    memory,
    world: { things },
    rolls,
    day,
  } = play;
  return {
    popups: trace
      .filter(({ kind }) => kind === 'popup')
      .map(({ day: on, view: { title, body, options } }) => ({
        day: on,
        title,
        body,
        options: options.filter(({ shown }) => shown).map((one) => pick(one, 'text enabled reason asks')),
      })),
    chronicle: trace.flatMap(({ kind, text }) => (kind === 'chronicle' ? text : [])),
    numbers: Object.fromEntries(memory.numbers),
    texts: Object.fromEntries(memory.texts),
    objects: Object.fromEntries(Array.from(memory.objects, ([key, { id }]) => [key, id])),
    world: Object.fromEntries(
      things.map((thing) => [thing.name, pick(factsOf(play, thing), compared[thing.kind])]),
    ),
    rolls,
    day,
  };
}

function machineState(table) {
  // A sum may come to -0, which no script can tell from 0.
  const kept = (map) =>
    Object.fromEntries(
      table.Drawers.flatMap((drawer) => Object.entries(drawer[map])).map(([key, value]) => [
        key,
        value === 0 ? 0 : value,
      ]),
    );
  const each = (list, facts) => table[list].map((one) => [one.Called, facts(one)]);
  return {
    popups: table.Shown.map(({ Day, Heading, Telling, Replies }) => ({
      day: Day,
      title: Heading,
      body: Telling,
      options: Replies.map((one) => ({
        text: one.Text,
        enabled: one.bAllowed,
        reason: one.Excuse,
        asks: one.bPrompts,
      })),
    })),
    chronicle: table.Annals,
    numbers: kept('Numbers'),
    texts: kept('Texts'),
    objects: kept('Tags'),
    world: Object.fromEntries([
      ...each('Nations', (one) => ({ treasury: one.Coins })),
      ...each('Nobles', (one) => ({
        alive: !one.bBuried,
        whereabouts: table.Towns[one.Town].Called,
        loyalty: one.Stats.StoredLoyalty,
        fame: one.Renown,
        honour: one.Virtue,
        opinion: one.Regard,
        traits: one.Marks,
        religion: one.Creed,
        culture: one.Folk,
      })),
      ...each('Towns', (one) => ({
        population: one.Population,
        food: one.Grain,
        unrest: one.Anger,
        tax: one.Levy,
        food_production: one.Modifiers.FoodProduction,
        resources: Object.fromEntries(one.Wares.map((ware, i) => [ware, one.Stocks[i]])),
        buildings: one.Works,
        outbreaks: one.Plagues,
      })),
      ...each('Hosts', (one) => ({ army_morale: one.Spirit, units: one.Companies })),
    ]),
    rolls: table.Thrown,
    day: table.Today,
  };
}

/** The scripts with the made-up game, which finds classes by their base, as the real one does. */
export function onTable(scripts) {
  const text = Object.keys(scripts)
    .sort()
    .map((path) => scripts[path])
    .join('\n');
  const derived = (base) =>
    Array.from(text.matchAll(new RegExp(`^class (\\w+) : ${base}$`, 'gm')), ([, name]) => name);
  const found = [
    ...derived('U(?:Forked)?Tale').map((name) => `Table.Shelve(${name}::StaticClass(), ${name}());`),
    ...derived('UHerald').map((name) => `Table.Heralds.Add(${name}());`),
  ];
  return {
    ...scripts,
    ...Object.fromEntries(
      ['pieces', 'tales', 'table', 'turns'].map((name) => [`Game/${name}.as`, read(`${name}.as`)]),
    ),
    'Game/layout.as': `void LayOut()\n{\n${worldScript}\n${found.join('\n')}\n}`,
    'stand-in/dice.as': read('dice.as'),
    // A game may change its own stats.
    'stand-in/world.as': read('../stand-in/world.as').replaceAll('private ', ''),
  };
}

/** Has the real machine play the scripts, once for each `{seed, dice}`. Gives each end state, and the calls that ran. */
export function machineGames(scripts, games) {
  const hand = (method, set) => ({ class: 'UHand', method, set });
  const probes = games.flatMap(({ seed, dice }) => [
    hand('Lay'),
    ...Array.from({ length: dice }, (_, nth) =>
      hand('Load', { Throw: rollAt(seed, nth), Whim: rollAt(-seed, nth) }),
    ),
    ...Array(months).fill(hand('PlayMonth', { DrawEvery: drawDays, Rivals: rivalWeight, Income: income })),
    hand('Look'),
  ]);
  const { answers } = mustRun(onTable(scripts), probes);
  const thrown = answers.find(({ threw }) => threw);
  if (thrown) throw new Error(`${thrown.file}:${thrown.line}: ${thrown.threw}`);
  const tables = answers.flatMap(({ value }) => value ?? []);
  return {
    states: tables.map(machineState),
    calls: new Set(tables.flatMap(({ Used }) => Used.map((i) => callNames[i]))),
  };
}

import { expect, test } from 'vitest';
import { orderFor } from '../../../shared/campaign/settings-file.ts';
import { usesOfWord } from '../../../shared/mod/bridge/word-uses.ts';
import { builtEvent, eventsOf } from '../../../shared/mod/events/built.ts';
import { readMod, sourceOf } from '../../../shared/mod/read-mod.ts';
import { Playthrough } from '../../../shared/play/playthrough.ts';
import { loadSnapshot, saveSnapshot } from '../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { world as tinmark } from '../../conformance/tabletop/world.js';
import { batch, change, choice, gold } from '../campaign/batches.js';
import { eventMod, played, setupOf } from '../events/events.js';
import { edited } from '../mods.js';
import { bodies, facts, start } from '../play/plays.js';
import { declaring, undeclare } from './faith.js';

const faithful = (events, story, files) => eventMod(events, story, { ...declaring(), ...files });

const sermon = {
  when: 'ruler.piety > 10 and not is_blessed',
  slots: [
    { name: 'priest', kind: 'character', pick: 'highest', by: 'zeal', where: 'creed is Devout' },
    { name: 'town', kind: 'settlement', pick: 'highest', by: 'population' },
  ],
  pages: [
    {
      id: 'start',
      text: '{priest} ({priest.holy_name}, {priest.creed}) has piety {priest.piety}.',
      options: [
        {
          id: 'listen',
          text: 'Listen.',
          effects: [
            change('priest.piety', 5),
            change('priest.vows', 9.5, { for: '10 days' }),
            change('town.heresy', 30),
          ],
        },
      ],
    },
  ],
};

const stated = { Brannoc: { zeal: 50, piety: 70, vows: 1 }, Elowen: { zeal: 99, creed: 'Tax' } };
const world = { ...tinmark, characters: tinmark.characters.map((one) => ({ ...one, ...stated[one.name] })) };
const mod = faithful({ UTinA: { ...sermon, trigger: { on: 'follow_up' } } });
const heard = () => played(mod, [start(), 'listen'], setupOf({ world }));

test('an event picks by them, tells of them and adds to them, within their range and for a time', () => {
  expect(eventsOf(mod).faults).toEqual([]);
  const game = heard();
  expect(bodies(game)).toEqual(['Brannoc (Bede, Devout) has piety 70.']);
  expect([facts(game, 'Brannoc'), facts(game, 'Stannary')]).toMatchObject([
    { piety: 75, vows: 5 },
    { heresy: 30 },
  ]);
  game.do({ do: 'wait', days: 11 });
  expect(facts(game, 'Brannoc').vows).toBe(1);
});

test('it needs their bindings, and counts among their uses', () => {
  const { missing } = builtEvent(mod, 'UTinA');
  expect(missing).toEqual(expect.arrayContaining(['Piety', 'AddPiety', 'AddVows', 'Creed', 'IsBlessed']));
  expect(missing).not.toContain('Zeal');
  expect(['zeal', 'heresy', 'tithe'].map((name) => usesOfWord(mod, name).length)).toEqual([1, 1, 0]);
});

test('a class word may name any kind of content', () => {
  const files = {
    ...declaring([{ name: 'drill', of: 'character', type: 'class', base: 'UBattleAction' }]),
    'Script/A.as': 'class UWedge : UBattleAction {}',
  };
  expect(
    eventsOf(eventMod({ UTinA: choice({ a: [] }, { when: 'drill is Wedge' }) }, undefined, files)).faults,
  ).toEqual([]);
});

test('a word that nothing may add to, a variable of a word’s name and a removed word are each a fault', () => {
  const messages = (one) =>
    eventsOf(one)
      .faults.map(({ message }) => message)
      .join('\n');
  expect(messages(faithful({ UTinA: choice({ a: [change('ruler.zeal', 1)] }) }))).toContain('ruler.zeal');
  expect(messages(faithful({}, { variables: [{ name: 'Piety', type: 'int' }] }))).toContain(
    'is a word of the rules',
  );
  const without = edited(mod, undeclare);
  expect(messages(without)).toContain('“ruler.piety” is not a word');
  expect(without.files['Studio/events/UTinA.json']).toBe(mod.files['Studio/events/UTinA.json']);
});

test('a snapshot keeps them, and still loads once they are gone', () => {
  const saved = edited(mod, ...saveSnapshot(mod, 'A', snapshotOf(heard().play)).edits);
  const { snapshot, stale } = loadSnapshot(saved, 'Studio/snapshots/a.json');
  const resumed = new Playthrough(saved, snapshot);
  expect([stale, facts(resumed, 'Brannoc'), facts(resumed, 'Stannary')]).toMatchObject([
    [],
    { piety: 75, vows: 5 },
    { heresy: 30 },
  ]);
  expect(loadSnapshot(edited(saved, undeclare), 'Studio/snapshots/a.json').stale).toContain(
    'The word heresy is gone.',
  );
});

test('a snapshot from before they were declared gives them their samples', () => {
  const plain = eventMod({ UTinA: choice({ a: [] }) });
  const { edits } = saveSnapshot(plain, 'A', snapshotOf(played(plain, [], setupOf({ world: tinmark })).play));
  const later = edited(faithful({ UTinA: choice({ a: [] }) }), ...edits);
  const { snapshot } = loadSnapshot(later, 'Studio/snapshots/a.json');
  expect(facts(new Playthrough(later, snapshot), 'Perran')).toMatchObject({ piety: 40, zeal: 7 });
});

const town = { slots: [{ name: 'town', kind: 'settlement', pick: 'random' }] };

test.each([
  ['piety against gold is a trade', { a: [gold(10)], b: [change('ruler.piety', 1)] }, []],
  ['more piety is better', { a: [], b: [change('ruler.piety', 1)] }, ['b']],
  ['less heresy is better', { a: [], b: [change('town.heresy', 1)] }, ['a']],
])('in campaigns, %s', (_title, options, best) => {
  const { alwaysBest } = batch(faithful({ UTinA: choice(options, town) }), { compareEvery: 1, lookAhead: 1 });
  expect(alwaysBest.map(({ option }) => option)).toEqual(best);
});

test('a player may be greedy for one, in a mod that a worker has read from plain data', () => {
  const own = faithful({ UTinA: choice({ a: [gold(10)], b: [change('ruler.piety', 1)] }) });
  const source = structuredClone(sourceOf(own));
  const { event } = batch(readMod(source.files, own.stock, source), {
    runs: 2,
    policy: 'greedy',
    measure: 'word:piety',
  });
  expect(event('UTinA').pages[0].options.map(({ chosen }) => chosen > 0)).toEqual([false, true]);
  expect(orderFor(own, { measure: 'word:zeal' }).fault.message).toContain('There is no measure word:zeal');
  const stale = faithful({}, undefined, {
    'Studio/campaigns.json': '{ "version": 1, "measure": "word:grace" }',
  });
  expect(orderFor(stale).order.settings.measure).toBe('gold');
});

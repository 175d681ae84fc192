import { describe, expect, test } from 'vitest';
import { findPeople } from '../../../shared/simulation/timeline.ts';
import { flickerText } from '../../../shared/simulation/wording.ts';
import { modOf } from '../mods.js';
import { byHand, run, traitMod } from './kit.js';

const ada = (more) => ({ name: 'Ada Vane', stats: { Tactics: 50 }, age: 30, sex: 'Female', ...more });

/** One character who neither changes nor dies. */
function alone(traits, { character, world, ...options } = {}) {
  const lived = run(traitMod(traits), {
    size: 1,
    years: 1,
    drift: 0,
    lifespan: 150,
    world: { characters: [ada(character)], ...world },
    ...options,
  });
  const story = lived.timelines()[0].entries.map(({ day, cause, trait }) => `${day} ${cause} ${trait}`);
  const last = (name) => lived.result.stats.find((stat) => stat.name === name).spreads.at(-1)?.[2];
  return { ...lived, story, last };
}

describe('a tick', () => {
  const chain = { UA: { gain: 'tactics > 40', Tactics: 20 }, UB: { gain: 'tactics > 60' } };

  test('asks every rule before anything changes', () => {
    expect(alone(chain).story).toEqual(['0 gained UA', '1 gained UB']);
    expect(alone(chain, { tickDays: 28 }).story).toEqual(['0 gained UA', '28 gained UB']);
  });

  test('may hide bonuses from rules, and they still count in the spread', () => {
    const { story, last } = alone(chain, { world: { assumptions: { gettersIncludeBonuses: false } } });
    expect([story, last('Tactics')]).toEqual([['0 gained UA'], 70]);
  });

  test('gains nothing while bCanBeGained is off, and still loses', () => {
    const off = { gain: 'tactics > 0', loss: 'day > 9', bCanBeGained: false };
    expect(alone({ UA: off }, { character: { traits: ['UA'] } }).story).toEqual(['0 born UA', '10 lost UA']);
  });

  test('follows the seasons', () => {
    const { story, trait } = alone({ UA: { gain: 'season == Summer', loss: 'season != Summer' } });
    expect(story).toEqual(['140 gained UA', '224 lost UA']);
    expect(trait('UA').holders).toEqual([0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0]);
  });
});

test('Apply and Remove run, and what Remove forgets piles up', () => {
  const passing = { gain: 'day < 25', lasts: [10, 10] };
  const tidy = alone({ UA: { ...passing, apply: 'fame +50; tactics +2' }, UB: { gain: 'fame >= 50' } });
  expect(tidy.story.slice(0, 4)).toEqual(['0 gained UA', '1 gained UB', '10 expired UA', '10 gained UA']);
  expect([tidy.last('Fame'), tidy.last('Tactics')]).toEqual([0, 50]);
  const files = traitMod({ UA: { ...passing, Tactics: 5, apply: 'tactics +2' } }).files;
  const texts = Object.entries(files).map(([path, { text }]) => [path, text.replace('-2', '-1')]);
  const { result } = run(modOf(Object.fromEntries(texts)), {
    size: 1,
    years: 1,
    drift: 0,
    world: { characters: [ada()] },
  });
  expect(result.stats[0].spreads.at(-1)[2]).toBe(53);
});

describe('a conflict, listed on either trait', () => {
  const rivals = { UA: { gain: 'day == 0', loss: 'day == 9', conflicts: ['UB'] }, UB: { gain: 'day > 4' } };

  test.each([
    ['blocks', ['0 gained UA', '5 blocked UB', '9 lost UA', '9 gained UB']],
    ['replaces', ['0 gained UA', '5 replaced UA', '5 gained UB']],
    ['nothing', ['0 gained UA', '5 gained UB', '9 lost UA']],
  ])('%s', (conflict, story) => expect(alone(rivals, { conflict }).story).toEqual(story));

  test('favours neither name', () => {
    const mod = traitMod({ UA: { Probability: 1, conflicts: ['UB'] }, UB: { Probability: 1 } });
    const [a, b] = run(mod, { size: 1000, days: 0 }).result.traits.map(({ holders }) => holders[0]);
    expect(a + b).toBe(1000);
    expect(Math.abs(a - b)).toBeLessThan(120);
  });
});

test('a temporary trait lasts from its shortest duration to its longest', () => {
  const { timelines } = run(traitMod({ UA: { Probability: 1, lasts: [3, 6] } }), { size: 60, days: 10 });
  expect([...new Set(timelines().map(({ entries }) => entries[1].day))].sort()).toEqual([3, 4, 5, 6]);
});

test('the dead are succeeded by a child of two parents, each of whom may pass a trait on', () => {
  const mod = traitMod({ UA: { Heritability: 0.5 }, UB: { Probability: 0.2 } });
  const characters = Array.from({ length: 1000 }, (_, i) =>
    ada({ traits: ['UA'], sex: i % 2 ? 'Male' : 'Female' }),
  );
  const { result, trait, timelines, court } = run(mod, {
    size: 1000,
    years: 1,
    lifespan: 31,
    lifespanSpread: 0,
    world: { characters },
  });
  const [first] = timelines();
  const child = timelines()[first.successor.number - 1];
  expect([result.lives, first.died.age, child.arrived.age, child.parents.length]).toEqual([2000, 31, 16, 2]);
  expect(child.name).toMatch(/ Vane$/);
  expect(findPeople(court, `#${child.number}`, 5)).toEqual([first.successor]);
  // One parent alone would give 500, and two who both have it 750. Some partners are successors who lack it.
  expect(trait('UA').counts.inherited).toBeGreaterThan(660);
  expect(trait('UA').counts.inherited).toBeLessThan(770);
  expect(trait('UA').holders.at(-1)).toBe(trait('UA').counts.inherited);
  expect(Math.abs(trait('UB').counts.born - 200)).toBeLessThan(50);
});

test('birthdays bring age and growth, which stops at 100', () => {
  const { timelines, last } = alone({ UA: { gain: 'age > 32' } }, { years: 4, growth: 20 });
  expect([timelines()[0].entries[0].age, last('Tactics'), last('Cunning')]).toEqual([33, 100, 80]);
});

test('one seed gives one result, and another trait moves none of its rolls', () => {
  const UM = { gain: 'chance(1%)', lasts: [5, 50], Probability: 0.3, Heritability: 0.4 };
  const options = { size: 40, years: 3, lifespan: 30 };
  const of = (traits, seed) => run(traitMod(traits), { ...options, seed }).trait('UM');
  expect(of({ UA: UM, UM, UZ: UM }, 5)).toEqual(of({ UM }, 5));
  expect(of({ UM }, 6)).not.toEqual(of({ UM }, 5));
});

test('a rule runs without its bindings, and the result names them', () => {
  const { result, story } = alone({ UA: { gain: 'age > 20' }, UB: { gain: 'tactics > 90' } });
  expect([story, result.traits.map(({ unbound }) => unbound)]).toEqual([['0 gained UA'], [['Age'], []]]);
});

test('two chances in one rule are two rolls', () => {
  const { trait } = run(traitMod({ UA: { gain: 'chance(50%) and chance(50%)' } }), { size: 1000, days: 1 });
  expect(Math.abs(trait('UA').counts.gained - 250)).toBeLessThan(55);
});

test('a trait that flickers is counted in full, and its timeline is cut short', () => {
  const { trait, timelines } = alone({ UA: { gain: 'tactics > 0', loss: 'tactics > 0' } }, { years: 7 });
  expect(trait('UA').counts).toMatchObject({ gained: 1176, lost: 1176 });
  expect([timelines()[0].entries.length, timelines()[0].omitted]).toEqual([2000, 352]);
});

test.each([1, 28])('flickering is told from coming and going, at a tick of %i days', (tickDays) => {
  const traits = {
    UA: { gain: 'tactics > 40', loss: 'tactics < 60' },
    UB: { gain: 'cunning >= 0', loss: 'cunning < 0' },
    UC: { gain: 'season is Winter', loss: 'season is Summer' },
  };
  const { result, trait } = alone(traits, { years: 7, tickDays });
  expect(trait('UC').counts.lost).toBeGreaterThan(5);
  expect(result.traits.map(({ flickers }) => flickers)).toEqual([true, false, false]);
  expect(flickerText(result)).toMatch(/^Gained and lost again, tick after tick: A\. /);
});

describe('what is unknown is reported', () => {
  const gaining = (body) => ({ bCanBeGained: true, code: byHand('CanBeGained', body) });

  test('a rule, once, with its line and how many it touched', () => {
    const mod = traitMod({ UA: gaining('return !Character.IsOld();'), UB: {} });
    const { result } = run(mod, { size: 7, days: 9 });
    expect(result.unknown).toMatchObject([
      { class: 'UA', member: 'CanBeGained', file: 'Script/UA.as', line: 5, firstDay: 0, characters: 7 },
    ]);
    expect(result.unknown[0].reason).toMatch(/IsOld/);
    expect(result.traits.map(({ uncertain }) => uncertain)).toEqual([true, false]);
  });

  test('a bonus, and each rule that then reads the stat', () => {
    const { result, last } = alone({
      UA: { gain: 'day == 0', Tactics: 'Game::Luck()' },
      UB: { gain: 'tactics > 90' },
    });
    expect(result.unknown.map((doubt) => `${doubt.class}.${doubt.member}`)).toEqual([
      'UA.Tactics',
      'UB.CanBeGained',
    ]);
    expect(last('Tactics')).toBeUndefined();
  });

  test('a property, and a trait that the mod lacks', () => {
    const { result, story } = alone(
      { UA: { Probability: 'Game::Luck()', gain: 'has_trait(UTimid)' } },
      { character: { traits: ['UTimid'] } },
    );
    expect(result.unknown).toMatchObject([{ member: 'Probability', line: 4 }, { class: 'UTimid' }]);
    expect(story).toEqual(['0 born UTimid', '0 gained UA']);
  });

  test('script that cannot be read, and a religion that the mod lacks', () => {
    const mod = modOf({
      'Script/A.as': '\nclas UA : UTrait {}',
      'Script/B.as': { unreadable: 'It is locked.' },
    });
    const { result } = run(mod, { size: 3, days: 1, world: { characters: [ada({ religion: 'UFar' })] } });
    expect(result.unknown).toMatchObject([
      { file: 'Script/B.as' },
      { file: 'Script/A.as', line: 2 },
      { class: 'UFar' },
    ]);
  });

  test('a rule that never ends, which is run only once', () => {
    const { result } = run(traitMod({ UA: gaining('while (true) {}') }), { size: 50, days: 2 });
    expect(result.unknown).toMatchObject([{ characters: 1, instead: 'It is not run again, for anyone.' }]);
  });

  test('a rule that changes the character', () => {
    const { files } = traitMod({ UA: { apply: 'fame +1' }, UB: gaining('/**/ return false;') });
    const call = /\w+::\w+\(Character, .*;/.exec(files['Script/UA.as'].text)[0];
    const texts = Object.entries(files).map(([path, { text }]) => [path, text.replace('/**/', call)]);
    expect(run(modOf(Object.fromEntries(texts)), { size: 1, days: 1 }).result.unknown).toMatchObject([
      { class: 'UB', reason: expect.stringMatching(/changes the character/) },
    ]);
  });
});

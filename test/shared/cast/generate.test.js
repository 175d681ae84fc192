import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { generateCharacters, generateWorld } from '../../../shared/cast/generate.ts';
import { presets } from '../../../shared/cast/presets/presets.ts';
import { parseCast } from '../../../shared/cast/read-cast.ts';
import { spreadOf } from '../../../shared/cast/spread.ts';
import { flawsOf } from '../../../shared/cast/world-flaws.ts';
import { castText } from '../../../shared/cast/write-cast.ts';
import { builtInLexicon } from '../../../shared/rules/lexicon.ts';
import { character, modOf } from './sample-mod.js';

const example = readFileSync(new URL('../../../templates/example/Studio/cast.json', import.meta.url), 'utf8');

test('a seed gives one court, which a larger count only adds to', () => {
  const court = generateCharacters({ count: 20, seed: 7 });
  expect(generateCharacters({ count: 50, seed: 7 }).slice(0, 20)).toEqual(court);
  expect(court[0].name).toMatchInlineSnapshot(`"Yaromir Merobad"`);
  const firsts = Array.from({ length: 40 }, (_, seed) => generateCharacters({ count: 1, seed })[0]);
  expect(new Set(firsts.map(({ name }) => name)).size).toBeGreaterThan(35);
});

test('another mean or spread moves only the stats', () => {
  const [flat, wide] = [0, 30].map((spread) => generateCharacters({ count: 30, seed: 1, mean: 20, spread }));
  expect(new Set(flat.flatMap(({ stats }) => Object.values(stats)))).toEqual(new Set([20]));
  expect(wide.map((one) => ({ ...one, stats: 0 }))).toEqual(flat.map((one) => ({ ...one, stats: 0 })));
  expect(Math.min(...wide.flatMap(({ stats }) => Object.values(stats)))).toBe(0);
});

test('10,000 have distinct names, and stats in a bell of the mean and spread asked for', () => {
  const characters = generateCharacters({ count: 10_000, seed: 3, mean: 60, spread: 10 });
  expect(new Set(characters.map(({ name }) => name)).size).toBe(10_000);
  for (const { mean, deviation, bins } of spreadOf({ characters })) {
    expect([mean, deviation]).toEqual([expect.closeTo(60, 0), expect.closeTo(10, 0)]);
    expect(bins.slice(10, 14).reduce((a, b) => a + b) / 10_000).toBeCloseTo(0.68, 1);
  }
});

test('the spread counts those beyond 0 and 100 in the outer bins', () => {
  const [tactics] = spreadOf({ characters: [-10, 110].map((Tactics) => character({ Tactics })) });
  expect(tactics).toMatchObject({ mean: 50, deviation: 60, least: -10, most: 110 });
  expect([tactics.bins[0], tactics.bins[19]]).toEqual([1, 1]);
  expect(spreadOf({ characters: [] })).toEqual([]);
});

test.each([
  ...presets.map(({ label, world }) => [label, world]),
  ...[0, 1, 300].map((count) => [`a generated world of ${count}`, generateWorld({ count, seed: count })]),
])('%s is a sound file in any mod', (_, world) => {
  const reading = parseCast(castText(world));
  expect(reading.cast).toEqual(world);
  expect(castWarnings(modOf({}), reading)).toEqual([]);
});

test('the default world and the example’s have no flaws, and the example is as the studio writes it', () => {
  const { cast } = parseCast(example);
  expect([...flawsOf(defaultCast, builtInLexicon), ...flawsOf(cast, builtInLexicon)]).toEqual([]);
  expect(castText(cast)).toBe(example);
});

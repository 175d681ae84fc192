import { expect, test } from 'vitest';
import { byHand } from '../../shared/simulation/kit.js';
import { contentsOf, modFolder, run } from './run.js';

const files = {
  'Script/A.as': `class UBold : UTrait { default bCanBeGained = true; default Tactics = 5;
${byHand('CanBeGained', 'return Character.Stats.GetTactics() > 70;')} }
class UOdd : UTrait { default bCanBeGained = true; ${byHand('CanBeGained', 'return Character.IsOld();')} }`,
  'Studio/cast.json': JSON.stringify({
    version: 1,
    characters: [{ name: 'Ada Vane', stats: { Tactics: 80 } }],
  }),
  'Studio/simulation.json': '{ "version": 1, "court": { "size": 20, "years": 2, "seed": 9 } }',
};

test('flags overrule the saved assumptions, one seed gives one result, and nothing is written', async () => {
  const folder = modFolder(files);
  const before = contentsOf(folder);
  const flags = ['--years', '3', '--growth', '-1', '--getters', 'base', '--timeline', 'ada vane', '--json'];
  const { status, stdout, json } = await run('simulate', folder, ...flags);
  expect(status).toBe(0);
  expect(json()).toMatchObject({
    assumptions: { size: 20, seed: 9, years: 3, growth: -1, tickDays: 1, gettersIncludeBonuses: false },
    unknown: [{ class: 'UOdd', file: 'Script/A.as', line: 6 }],
    timeline: { number: 1, entries: [{ day: 0, cause: 'gained', trait: 'UBold' }] },
  });
  expect((await run('simulate', folder, ...flags, '--plain')).stdout).toBe(stdout);
  expect((await run('simulate', folder, ...flags, '--seed', '1')).json().stats).not.toEqual(json().stats);
  expect(contentsOf(folder)).toEqual(before);
});

test('prints tables, with warnings apart', async () => {
  const { stdout, stderr } = await run('simulate', modFolder(files), '--size', '1', '--timeline', '1');
  expect(stdout).toMatch(/^Bold +0% +100% +100%$/m);
  expect(stdout).toMatch(/^Odd \(\?\) /m);
  expect(stdout).toMatch(/Year 1, day 1, aged 35 +Gains Bold/);
  expect(stderr).toMatch(/^Script\/A\.as:6: warning: UOdd.CanBeGained is unknown for 1 character, .*IsOld/);
});

test.each([
  ['--years', '0'],
  ['--size', '1e3'],
  ['--seed', ''],
  ['--tick-days', '1.5'],
  ['--conflict', 'wins'],
  ['--timeline', 'Nobody At All'],
])('%s %j is bad usage', async (flag, value) => {
  const { status, json } = await run('simulate', modFolder(files), flag, value, '--json');
  expect([status, json().error.code]).toEqual([2, 'usage']);
});

test('a broken file of assumptions is a fault in the mod', async () => {
  const broken = { ...files, 'Studio/simulation.json': '{ "version": 1,\n"court": { "years": -1 } }' };
  const { status, stderr } = await run('simulate', modFolder(broken));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Studio\/simulation\.json:2: error: /)]);
});

test('a misspelt assumption or fact is named, not passed over', async () => {
  const stats = { Tactics: 1, Authority: 1, Cunning: 1, Loyalty: 1, Governance: 1, Constitution: 1 };
  const folder = modFolder({
    'Studio/simulation.json': '{ "version": 1, "seed": 3,\n"court": { "size": 2, "Years": 2, "why": 1 } }',
    'Studio/cast.json': JSON.stringify({
      version: 1,
      assumptions: { getterIncludeBonuses: false },
      characters: [{ name: 'Ada', stats, Age: 70 }],
    }),
  });
  expect((await run('simulate', folder)).stderr.trim().split('\n')).toEqual([
    'Studio/simulation.json:1: warning: "seed" is ignored. It belongs within "court".',
    'Studio/simulation.json:2: warning: "Years" is ignored. Did you mean "years"?',
    'Studio/cast.json:1: warning: "getterIncludeBonuses" is ignored. Did you mean "gettersIncludeBonuses"?',
    'Studio/cast.json:1: warning: Ada: "Age" is ignored. Did you mean "age"?',
  ]);
});

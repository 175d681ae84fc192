import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withEvent } from '../../../shared/checks/events/example.ts';
import { contentsOf, modFolder, run } from './run.js';

const baseline = 'Studio/baseline.json';
const bold = (members = '') => `class UBold : UTrait {\n${members}\n}`;
const codesOf = async (...args) =>
  (await run('check', ...args, '--json')).json().problems.map(({ code }) => code);

test('a baseline lets --strict pass until something new comes, and tells what has gone', async () => {
  const folder = modFolder({ 'Script/Bold.as': bold() });
  const written = await run('check', folder, '--write-baseline', '--strict');
  expect(written.stdout).toBe(
    `${baseline} now accepts 3 problems.\nContent: 1 trait.\nChecked 1 class: no new problems.\n`,
  );
  expect(written.status).toBe(0);
  expect(await codesOf(folder, '--no-baseline')).toHaveLength(3);

  writeFileSync(join(folder, 'Script/Bold.as'), bold('default Probability = 0.1; default Glory = 1;'));
  const later = await run('check', folder, '--strict');
  expect(later.status).toBe(1);
  expect(later.stdout).toMatch(/baseline\.json:\d+: note: .*trait-unobtainable.*\[baseline-stale\]/);
  expect(later.stdout).toContain('1 warning, 1 note. The baseline accepts 2 more.');
});

test.each([
  ['a broken baseline', { [baseline]: '{ "version": 1, ' }, /baseline\.json:1: error: Not valid JSON/],
  ['a newer baseline', { [baseline]: '{ "version": 2 }' }, /Update Scriptorium/],
  [
    'a script that does not parse',
    { 'Script/Bad.as': 'class {' },
    /Bad\.as:1: error: .*hides other problems/,
  ],
])('with %s, --write-baseline changes nothing', async (_, files, cause) => {
  const folder = modFolder({ 'Script/Bold.as': bold(), ...files });
  const before = contentsOf(folder);
  const { status, stderr } = await run('check', folder, '--write-baseline', '--fix');
  expect([status, contentsOf(folder)]).toEqual([1, before]);
  expect(stderr).toMatch(cause);
});

test('content is counted as the modder made it', async () => {
  const pages = [
    { id: 'start', text: 'A comet.', next: 'end' },
    { id: 'end', text: 'Gone.' },
  ];
  const folder = modFolder({
    'Script/A.as': `${bold()} class UMeek : UBold {} class ULedger {}`,
    ...withEvent({ pages }),
  });
  expect((await run('check', folder, '--fix')).stdout).toContain(
    'Content: 2 traits, 1 event.\nChecked 3 classes',
  );
  expect((await run('check', folder, '--json')).json().counts).toMatchObject({ trait: 2, event: 1, unit: 0 });
});

test('annotations are escaped, and their paths start at the working directory', async () => {
  const folder = modFolder({ 'Script/Bold, too.as': bold('default Probability = 15;') });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(dirname(realpathSync(folder)));
  onTestFinished(() => cwd.mockRestore());
  const { stdout, status } = await run('check', folder, '--github');
  const file = 'file=Čeští #1 100%25/Script/Bold%2C too.as';
  expect(status).toBe(1);
  expect(stdout.split('\n').slice(1, 3)).toEqual([
    `::notice ${file},line=1,col=7,endColumn=11,title=description-missing::Bold has no Description, so players are told nothing about it.`,
    `::error ${file},line=2,col=1,endColumn=25,title=range-unit::Probability is 15, but it is a share and must lie between 0 and 1. For 15%25, script needs 0.15.%0AFix: Change it to 0.15`,
  ]);
  expect((await run('check', folder, '--github', '--json')).status).toBe(2);
});

test('a PAK on disk answers for a culture’s tables', async () => {
  const folder = modFolder({ 'Script/A.as': 'class UFolk : UCulture {}', 'Content/notes.txt': '' });
  expect(await codesOf(folder)).toContain('culture-needs-pak');
  mkdirSync(join(folder, 'Content/Paks'));
  writeFileSync(join(folder, 'Content/Paks/Tin.PAK'), '');
  expect(await codesOf(folder)).not.toContain('culture-needs-pak');
});

test('a plugin’s entries outlast a run without plugins', async () => {
  const accepted = [{ code: 'house/budget', class: 'UBold', message: 'Too much.' }];
  const folder = modFolder({ [baseline]: JSON.stringify({ version: 1, accepted }) });
  await run('check', folder, '--write-baseline', '--no-plugins');
  expect(JSON.parse(contentsOf(folder)[baseline]).accepted).toEqual(accepted);
  await run('check', folder, '--write-baseline');
  expect(contentsOf(folder)[baseline]).toBeUndefined();
});

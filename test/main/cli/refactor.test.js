import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, freshFolder, modFolder, run } from './run.js';

const files = {
  'Script/Ironwill.as': '\uFEFFclass UIronwill : UTrait\r\n{\r\n\tUIronwill() { Tactics = 2; }\r\n}\r\n',
  'Script/Bold.as':
    'class UBold : UTrait\n{\n    UBold()\n    {\n        ConflictingTraits.Add(UIronwill::StaticClass());\n    }\n}\n',
  'Studio/cast.json':
    '{ "version": 1, "characters": [{ "name": "A", "stats": {}, "traits": ["UIronwill"] }] }\n',
};

test('a rename by case alone leaves one whole file', async () => {
  const folder = modFolder(files);
  const { status, stdout } = await run('rename', folder, 'UIronwill', 'UIronWill');
  expect(status).toBe(0);
  expect(stdout).toContain('moved    Script/Ironwill.as to Script/IronWill.as');
  expect(contentsOf(folder)).toEqual({
    'mod.json': '{ "id": "tin" }',
    ...JSON.parse(JSON.stringify(files).replaceAll('Ironwill', 'IronWill')),
  });
});

test('a dry run writes nothing, and prints a diff that git can apply', async () => {
  const folder = modFolder({
    ...files,
    'Script/Ironwill.as': 'class UOther {}\n',
    'Script/All.as': 'class UIronwill : UTrait {}\n',
  });
  const before = contentsOf(folder);
  const { stdout } = await run('rename', folder, 'UIronwill', 'USteel', '--dry-run');
  expect(stdout).toContain('+        ConflictingTraits.Add(USteel::StaticClass());');
  expect(contentsOf(folder)).toEqual(before);
  const { written, changes } = (
    await run('rename', folder, 'UIronwill', 'USteel', '--dry-run', '--json')
  ).json();
  expect(written).toBe(false);
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], {
    cwd: folder,
    input: changes.map(({ diff }) => diff).join(''),
  });
  expect(contentsOf(folder)).toEqual(JSON.parse(JSON.stringify(before).replaceAll('UIronwill', 'USteel')));
});

test.each([
  ['class-duplicate', 'rename', 'UIronwill', 'UBOLD'],
  ['class-missing', 'rename', 'UIron', 'USteel'],
  ['class-missing', 'remove', 'UIron'],
  ['class-missing', 'uses', 'UIron'],
  ['class-in-use', 'remove', 'UIronwill'],
])('%s refuses %s %s, and nothing is written', async (code, command, ...names) => {
  const folder = modFolder(files);
  const before = contentsOf(folder);
  const result = await run(command, folder, ...names, '--json');
  expect([result.status, result.json().error.code]).toEqual([1, code]);
  expect(contentsOf(folder)).toEqual(before);
});

test('uses lists them, remove names them, and --unlink clears the way', async () => {
  const folder = modFolder(files);
  expect((await run('uses', folder, 'UIronwill', '--json')).json()).toMatchObject({
    declared: { file: 'Script/Ironwill.as', line: 1 },
    uses: [
      { kind: 'script', file: 'Script/Bold.as', line: 5, class: 'UBold' },
      { kind: 'world', field: 'characters.0.traits.0' },
    ],
  });
  expect((await run('remove', folder, 'UIronwill')).stderr).toMatch(
    /Bold.as:5: Conflict[^]*cast.json:1[^]*--unlink/,
  );
  expect((await run('remove', folder, 'UIronwill', '--unlink')).status).toBe(0);
  expect(JSON.stringify(contentsOf(folder))).not.toContain('Ironwill');
});

test('remove waits for a broken file that may use the class, unless forced', async () => {
  const folder = modFolder({ 'Script/A.as': 'class UA {}', 'Script/B.as': '/* class UB : UA {}' });
  expect((await run('remove', folder, 'UA')).stderr).toContain('Script/B.as:1: error: A fault');
  expect((await run('remove', folder, 'UA', '--force')).stdout).toContain('deleted  Script/A.as');
});

test('the example passes its checks and scenarios after an event and a trait are renamed', async () => {
  const folder = freshFolder();
  cpSync(join(import.meta.dirname, '../../../templates/example'), folder, { recursive: true });
  expect((await run('rename', folder, 'ULanternInquest', 'ULanternAssize')).status).toBe(0);
  expect((await run('rename', folder, 'ULanternWrecker', 'ULanternLurer')).status).toBe(0);
  expect(JSON.stringify(contentsOf(folder))).not.toMatch(/LanternInquest|LanternWrecker::/);
  expect([(await run('check', folder)).status, (await run('test', folder)).status]).toEqual([0, 0]);
});

test('a rename that changes a seeded draw names the scenario that it upsets', async () => {
  const event = JSON.stringify({ version: 1, pages: [{ id: 'start', text: 'So.' }] });
  const steps = [{ do: 'wait', expect: [{ page: 'UTinB/start' }] }];
  const folder = modFolder({
    'Studio/events/UTinB.json': event,
    'Studio/events/UTinC.json': event,
    'Studio/scenarios/first.json': JSON.stringify({ version: 1, steps, start: { seed: 4, preset: 'own' } }),
  });
  const warnings = async (name) => (await run('rename', folder, 'UTinB', name, '--dry-run')).stdout;
  expect((await run('check', folder, '--fix')).status).toBe(0);
  expect(await warnings('UTinA')).not.toContain('no longer pass');
  expect(await warnings('UTinD')).toContain('“first” will no longer pass');
});

test('the preview of a rename warns of a name without its U', async () => {
  const warned = async (name) =>
    (await run('rename', modFolder(files), 'UIronwill', name, '--dry-run', '--json')).json().warnings;
  expect(await warned('Steel')).toContainEqual(expect.stringContaining('as in USteel'));
  expect(await warned('USteel')).not.toContainEqual(expect.stringContaining('Unreal expects'));
});

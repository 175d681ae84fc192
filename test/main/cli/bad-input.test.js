import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contentsOf, freshFolder, modFolder, run } from './run.js';

const mill = 'class UMill : UBuilding\n{\n    default Upkeep = 2;\n}\n';
const commandsOn = (folder) => [
  ['show', folder, 'UMill'],
  ['set', folder, 'UMill', 'Price', '5'],
  ['check', folder, '--fix'],
  ['package', folder, '--out', join(folder, 'out.zip')],
];

/** As text and as JSON: the exit code, the cause, no stack trace, and not a byte changed. */
async function expectFailure(folder, args, status, cause) {
  const before = folder && contentsOf(folder);
  const text = await run(...args);
  expect(text.stdout + text.stderr).toMatch(cause);
  expect(text.stdout + text.stderr).not.toMatch(/^\s+at |itself failed/m);
  const json = await run(...args, '--json');
  expect([text.status, json.status]).toEqual([status, status]);
  expect((json.json().error ?? json.json().problems[0]).message).toMatch(/\w/);
  expect(folder && contentsOf(folder)).toEqual(before);
}

test('a missing folder is named', async () => {
  const folder = freshFolder();
  for (const args of commandsOn(folder)) await expectFailure(undefined, args, 1, `${folder} does not exist`);
});

test('a folder that is no mod fails the check for its manifest', async () => {
  const folder = freshFolder();
  mkdirSync(folder, { recursive: true });
  await expectFailure(folder, ['check', folder], 1, /no mod\.json.*\[manifest-invalid\]/);
});

test('broken JSON gets its line and cause', async () => {
  const folder = modFolder({ 'mod.json': '{\n  "id": "tin",\n}', 'Script/Mill.as': mill });
  for (const args of [
    ...commandsOn(folder).filter(([name]) => name !== 'check'),
    ['check', folder],
    ['add', folder, 'trait', 'UBold'],
  ]) {
    await expectFailure(folder, args, 1, /mod\.json:2: .*no comma/);
  }
});

describe('an unclosed brace', () => {
  const files = {
    'Script/Mill.as': mill.replace('}', ''),
    'Script/Pikes.as': 'UCLASS(Abstract) class UPikes : UArmyUnit {}',
  };

  test('gets its line and cause', async () => {
    const folder = modFolder(files);
    for (const args of commandsOn(folder))
      await expectFailure(folder, args, 1, /Script\/Mill\.as:\d: .*[{}]/);
  });

  test('leaves the other classes working', async () => {
    const folder = modFolder(files);
    expect((await run('set', folder, 'UPikes', 'Price', '7')).status).toBe(0);
    const shown = await run('show', folder, '--json');
    expect(shown.json()).toMatchObject({
      classes: { UPikes: { properties: { Price: 7 } } },
      faults: [{ file: 'Script/Mill.as' }],
    });
    expect(shown.stderr).toContain('Script/Mill.as:');
  });
});

test('a script that is not text is an error', async () => {
  const folder = modFolder({ 'Script/Junk.as': Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0xff, 0, 1, 2]) });
  await expectFailure(folder, ['check', folder], 1, /Script\/Junk\.as:1: error: .*\[file-unreadable\]/);
});

test.each([
  [['set', 'UMill', 'Upkeep', '2.5'], 1, /Script\/Mill\.as:3: error: .*whole/],
  [['set', 'UMill', 'Upkeep', '3000000000'], 1, /Script\/Mill\.as:3: error: /],
  [['set', 'UMill', 'BuildTime', '1e999'], 1, /Script\/Mill\.as:1: error: /],
  [['set', 'UMill', 'Upkeep', '"2"'], 1, /Script\/Mill\.as:3: error: /],
  [['set', 'UMill', 'Category', '"Sacred"'], 1, /Economic/],
  [['set', 'UMill', 'DevelopedFrom', '"UA(); Price = 9"'], 1, /Script\/Mill\.as:1: error: /],
  [['set', 'UMill', 'Upkep', '2'], 1, /Did you mean Upkeep\?/],
  [['set', 'UMill', 'constructor', '2'], 1, /no documented property constructor/],
  [['set', 'UMill', 'OnAdd', 'food += 1'], 1, /cannot add to “food”.*\n  food \+= 1\n  \^{4}\n/],
  [['set', 'Mill', 'Upkeep', '2'], 1, /no class Mill.*Did you mean UMill\?/s],
  [['set', 'UMill', 'BuildTime', '0,35'], 2, /not JSON: 0,35.*0\.35/s],
  [['set', 'UMill', 'Name', 'Old Mill'], 2, /double quotes/],
  [['set', 'UMill', 'Upkeep', '--help'], 2, /not JSON: --help/],
  [['set', 'UMill', 'Upkeep', '2', '--force'], 2, /unknown option '--force'/],
  [['add', 'trait', 'UMILL'], 1, /UMill/],
  [['add', 'trait', 'UTimid'], 1, /UTimid/],
  [['add', 'trait', '../UOut'], 1, /error: /],
  [['add', 'event', 'UMill'], 1, /UMill/],
  [['add', 'event', '../UOut'], 1, /error: /],
  [['add', 'spell', 'UFire'], 2, /battle-action/],
  [['new'], 1, /not empty/],
  [['new', '--template', 'grand'], 2, /blank, example/],
  [['package'], 2, /--out/],
  [['package', '--out', 'mod.json'], 2, /\.zip/],
  [['chekc'], 2, /Did you mean check\?/],
])('%j exits with %i', async ([command, ...rest], status, cause) => {
  const folder = modFolder({ 'Script/Mill.as': mill });
  await expectFailure(folder, [command, folder, ...rest], status, cause);
});

test('help succeeds, and no command at all is bad usage', async () => {
  expect(await run('set', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--final') });
  expect(await run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Commands:') });
});

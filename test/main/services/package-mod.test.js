import { createHash } from 'node:crypto';
import { existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { packageMod } from '../../../main/services/package-mod.ts';
import { filesIn, manifest, refused, scratch, valueOf, writeFiles } from '../scratch.js';

const plain = { includeStudio: false, overwrite: false };
const noise = createHash('shake256', { outputLength: 1_500_000 }).update('pak').digest();
const shipped = {
  'Content/Empty.uasset': '',
  'Content/Tidewater.pak': Buffer.concat([noise, Buffer.alloc(1_000_000, 'tide')]),
  'README.md': 'Read me.',
  'Script/Župan.as': Buffer.from('\uFEFF// Župan\r\n', 'utf16le'),
  'WebUI/.vite/maps.zip': 'not ours to judge',
  'mod.json': manifest,
};

function unzip(file) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(file))).map(([name, bytes]) => [
      name,
      Buffer.from(bytes).toString('base64'),
    ]),
  );
}

function inTopFolder(files) {
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [
      `tidewater/${path}`,
      Buffer.from(content).toString('base64'),
    ]),
  );
}

test('ships the mod byte for byte in one top folder, and says what it left out', async () => {
  const junk = [
    '.git/HEAD',
    '.gitignore',
    'Content/.DS_Store',
    'Script/._A.as',
    'Script/A.as~',
    'Studio/notes.txt',
    'old.ZIP',
  ];
  const { home, root } = scratch({ ...shipped, ...Object.fromEntries(junk.map((path) => [path, 'x'])) });
  writeFiles(home, { 'private/key': 'secret' });
  symlinkSync(join(home, 'private'), join(root, 'WebUI/linked'), 'junction');
  const out = join(home, 'new folder', 'Out.zip');
  const report = valueOf(await packageMod(root, out, plain));
  expect(unzip(out)).toEqual(inTopFolder(shipped));
  expect(report).toMatchObject({
    path: out,
    bytes: readFileSync(out).length,
    entries: Object.keys(inTopFolder(shipped)),
  });
  expect(report.leftOut.map(({ path }) => path).join(' ')).toBe(
    '.git .gitignore Content/.DS_Store Script/._A.as Script/A.as~ Studio WebUI/linked old.ZIP',
  );
});

test('takes Studio/ when asked', async () => {
  const files = { 'Studio/notes.txt': 'x', 'mod.json': manifest };
  const { home, root } = scratch(files);
  valueOf(await packageMod(root, join(home, 'Out.zip'), { ...plain, includeStudio: true }));
  expect(unzip(join(home, 'Out.zip'))).toEqual(inTopFolder(files));
});

test("gives the same bytes whatever the time zone, the folder's name and the files' ages", async () => {
  const { home } = scratch();
  const digests = new Set();
  const offsets = new Set();
  for (const [index, zone] of ['UTC', 'Pacific/Kiritimati', 'America/St_Johns'].entries()) {
    vi.stubEnv('TZ', zone);
    offsets.add(new Date(0).getTimezoneOffset());
    const root = join(home, `Copy ${index}`);
    writeFiles(root, shipped);
    utimesSync(join(root, 'mod.json'), index * 1e8, index * 1e8);
    const { path } = valueOf(await packageMod(root, `${root}.zip`, plain));
    digests.add(createHash('sha256').update(readFileSync(path)).digest('hex'));
  }
  expect([offsets.size, digests.size]).toEqual([3, 1]);
});

test("packaging twice into the mod's own folder puts no zip in the zip", async () => {
  const { root } = scratch();
  const out = join(root, 'Out.zip');
  valueOf(await packageMod(root, out, plain));
  const first = filesIn(root, 'base64');
  expect(await packageMod(root, out, plain)).toEqual(refused('exists', 'Out.zip'));
  expect(valueOf(await packageMod(root, out, { ...plain, overwrite: true })).entries).toEqual([
    'tidewater/mod.json',
  ]);
  expect(filesIn(root, 'base64')).toEqual(first);
});

test('is refused while there are errors, which it names, and the earlier zip stays', async () => {
  const { root } = scratch({
    'mod.json': manifest,
    'Script/Bad.as': '\nclass UTideBad : UTrait\n{\n',
    'Out.zip': 'earlier',
  });
  const result = await packageMod(root, join(root, 'Out.zip'), { ...plain, overwrite: true });
  expect(result).toEqual(refused('has-errors'));
  expect(result.failure.message).toMatch(/^Script\/Bad\.as:\d+: .+/m);
  expect(filesIn(root)['Out.zip']).toBe('earlier');
});

test.each([
  ['no manifest', { 'Script/A.as': '' }, 'mod.json'],
  ['a script that cannot be read', { 'mod.json': manifest, 'Script/A.as': Buffer.alloc(8) }, 'Script/A.as'],
])('is refused with %s', async (_, files, named) => {
  const { home, root } = scratch(files);
  expect(await packageMod(root, join(home, 'Out.zip'), plain)).toEqual(refused('has-errors', named));
  expect(existsSync(join(home, 'Out.zip'))).toBe(false);
});

test.runIf(process.platform === 'linux')('is refused with names that Windows could not unpack', async () => {
  const { home, root } = scratch({
    'mod.json': manifest,
    'Content/A.pak': '',
    'Content/a.pak': '',
    'what?.txt': '',
  });
  const { failure } = await packageMod(root, join(home, 'Out.zip'), plain);
  expect(failure.message).toMatch(/2 errors.\nContent\/a.pak: .*Content\/A.pak.\nwhat\?.txt: /);
});

test("never writes over the mod's own files, and leaves nothing behind when it fails", async () => {
  const files = { 'mod.json': manifest, 'WebUI/maps.zip': 'mine', 'Folder.zip/a': '' };
  const { root } = scratch(files);
  const force = { ...plain, overwrite: true };
  expect(await packageMod(root, join(root, 'mod.json'), force)).toEqual(refused('bad-request', '.zip'));
  expect(await packageMod(root, join(root, 'WebUI/maps.zip'), force)).toEqual(
    refused('not-allowed', 'WebUI/'),
  );
  expect(await packageMod(root, join(root, 'Folder.zip'), force)).toEqual(refused('disk', 'Folder.zip'));
  expect(filesIn(root)).toEqual(files);
});

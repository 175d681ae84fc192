import { chmodSync, existsSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commitFiles } from '../../../main/services/commit.ts';
import { hashOf } from '../../../main/services/hash.ts';
import { filesIn, refused, scratch, utf8, valueOf, writeFiles } from '../scratch.js';

const files = { 'Script/A.as': 'a', 'Script/Ironwill.as': 'b' };
const change = (path, from, to) => ({ path, expected: from && hashOf(from), content: to && utf8(to) });

test('replaces, makes and deletes files, and gives the new hashes', async () => {
  const { root, data } = scratch(files);
  const changes = [
    change('Script/A.as', 'a', 'é'),
    change('Script/Ironwill.as', 'b', null),
    change('Studio/x/c.json', null, '1'),
  ];
  expect(valueOf(await commitFiles(root, changes))).toEqual({
    'Script/A.as': hashOf('é'),
    'Studio/x/c.json': hashOf('1'),
  });
  expect(filesIn(root)).toEqual({ 'Script/A.as': 'é', 'Studio/x/c.json': '1' });
  expect(filesIn(join(data, 'journal'))).toEqual({});
});

test.each([
  ['changed', change('Script/Ironwill.as', 'older', 'mine')],
  ['changed before its deletion', change('Script/Ironwill.as', 'older', null)],
  ['made', change('Script/Ironwill.as', null, 'mine')],
  ['deleted', change('Script/Gone.as', 'older', 'mine')],
])('writes nothing when one file was %s outside', async (_, stale) => {
  const { root } = scratch(files);
  expect(await commitFiles(root, [change('Script/A.as', 'a', 'new'), stale])).toEqual(
    refused('conflict', stale.path),
  );
  expect(filesIn(root)).toEqual(files);
});

test('of two saves over the same bytes, the second is refused', async () => {
  const { root } = scratch(files);
  const texts = ['one', 'two'];
  const results = await Promise.all(
    texts.map((text) => commitFiles(root, [change('Script/A.as', 'a', text)])),
  );
  expect(texts.filter((_, index) => results[index].ok)).toEqual([filesIn(root)['Script/A.as']]);
});

test('equal bytes leave the file untouched', async () => {
  const { root } = scratch(files);
  const { ino } = statSync(join(root, 'Script/A.as'));
  expect(valueOf(await commitFiles(root, [change('Script/A.as', 'a', 'a')]))).toEqual({
    'Script/A.as': hashOf('a'),
  });
  expect(statSync(join(root, 'Script/A.as')).ino).toBe(ino);
});

test('a rename that changes only case leaves exactly one file', async () => {
  const { root } = scratch(files);
  valueOf(
    await commitFiles(root, [
      change('Script/IronWill.as', null, 'B'),
      change('Script/Ironwill.as', 'b', null),
    ]),
  );
  expect(filesIn(root)).toEqual({ 'Script/A.as': 'a', 'Script/IronWill.as': 'B' });
});

test('two names that differ only by case are refused on every disk', async () => {
  const { root } = scratch(files);
  expect(await commitFiles(root, [change('Script/IRONWILL.as', null, 'c')])).toEqual(
    refused('exists', 'Ironwill.as'),
  );
  const twins = [change('Script/New/Seawall.as', null, 'c'), change('Script/New/SeaWall.as', null, 'd')];
  expect(await commitFiles(root, twins)).toEqual(refused('exists', 'Seawall.as'));
  expect(filesIn(root)).toEqual(files);
});

test('refuses a file named twice, and text that no encoding holds', async () => {
  const { root } = scratch(files);
  const twice = [change('Script/A.as', 'a', 'x'), change('Script/A.as', 'a', 'y')];
  expect(await commitFiles(root, twice)).toEqual(refused('bad-request', 'twice'));
  expect(await commitFiles(root, [change('Script/A.as', 'a', '\ud83d')])).toEqual(
    refused('bad-request', 'half'),
  );
  expect(filesIn(root)).toEqual(files);
});

test.each([
  'Script/../../Out.as',
  '../Script/Out.as',
  'Script//B.as',
  'Script/./B.as',
  'Content/B.as',
  'Script/B.txt',
  'Script/.git/B.as',
])('will not write %s', async (path) => {
  const { home, root } = scratch(files);
  const before = filesIn(home);
  expect(await commitFiles(root, [change(path, null, 'x')])).toEqual(refused('not-allowed', path));
  expect(filesIn(home)).toEqual(before);
});

test('will not write through a link', async () => {
  const { home, root } = scratch(files);
  writeFiles(home, { 'elsewhere/B.as': 'theirs' });
  symlinkSync(join(home, 'elsewhere'), join(root, 'Script/Linked'), 'junction');
  expect(await commitFiles(root, [change('Script/Linked/B.as', 'theirs', 'x')])).toEqual(
    refused('not-allowed', 'link'),
  );
  expect(filesIn(join(home, 'elsewhere'))).toEqual({ 'B.as': 'theirs' });
});

test('does not bring back a mod whose folder was removed', async () => {
  const { root } = scratch(files);
  rmSync(root, { recursive: true });
  expect(await commitFiles(root, [change('Script/B.as', null, 'x')])).toEqual(
    refused('not-found', 'does not exist'),
  );
  expect(existsSync(root)).toBe(false);
});

test('without a place for its journal, saves one file but not several', async () => {
  const { home, root } = scratch(files);
  writeFiles(home, { '.data': 'in the way' });
  const both = [change('Script/A.as', 'a', 'x'), change('Script/B.as', null, 'y')];
  expect(await commitFiles(root, both)).toEqual(refused('disk', 'recovery data'));
  valueOf(await commitFiles(root, both.slice(0, 1)));
  expect(filesIn(root)).toEqual({ ...files, 'Script/A.as': 'x' });
});

test.skipIf(process.platform === 'win32')("keeps a file's mode", async () => {
  const { root } = scratch(files);
  chmodSync(join(root, 'Script/A.as'), 0o660);
  valueOf(await commitFiles(root, [change('Script/A.as', 'a', 'x')]));
  expect(statSync(join(root, 'Script/A.as')).mode & 0o777).toBe(0o660);
});

test.skipIf(process.getuid?.() === 0)('refuses a read-only file', async () => {
  const { root } = scratch(files);
  chmodSync(join(root, 'Script/A.as'), 0o444);
  expect(await commitFiles(root, [change('Script/A.as', 'a', 'x')])).toEqual(refused('disk', 'read-only'));
  expect(filesIn(root)).toEqual(files);
});

import { createHash } from 'node:crypto';
import { existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder } from '../../../main/services/read-folder.ts';
import { filesIn, manifest, refused, scratch, valueOf, writeFiles } from '../scratch.js';

test('reads the source files and no others, and writes nothing', async () => {
  const { root, data } = scratch({
    'mod.json': `\uFEFF${manifest}`,
    'Script/Traits/Župan.as': 'a\r\n',
    'Script/Traits/._Župan.as': '\0\u0005',
    'Script/notes.txt': '',
    'Studio/cast.json': '{}',
    'Content/Other.as': '',
  });
  const before = filesIn(root);
  const disk = valueOf(await readFolder(root));
  expect(Object.keys(disk.files)).toEqual(['Script/Traits/Župan.as', 'Studio/cast.json', 'mod.json']);
  expect(disk.files['mod.json']).toEqual({
    text: manifest,
    encoding: 'utf-8-bom',
    hash: createHash('sha256').update(`\uFEFF${manifest}`).digest('hex'),
  });
  expect(disk.unreadable).toEqual([]);
  expect(filesIn(root)).toEqual(before);
  expect(existsSync(data)).toBe(false);
});

test('a file that cannot be read is named, and the rest still open', async () => {
  const { root } = scratch({
    'Script/A.as': '',
    'Script/Binary.as': Buffer.alloc(8),
    'Script/Huge.as': ' '.repeat(2 ** 24 + 1),
  });
  const disk = valueOf(await readFolder(root));
  expect(Object.keys(disk.files)).toEqual(['Script/A.as']);
  expect(disk.unreadable).toEqual([
    { path: 'Script/Binary.as', reason: expect.stringContaining('binary') },
    { path: 'Script/Huge.as', reason: expect.stringContaining('16 MB') },
  ]);
});

test('follows a link to the mod, but none inside it', async () => {
  const { home, root } = scratch({ 'Script/A.as': '' });
  writeFiles(home, { 'elsewhere/Private.as': '' });
  symlinkSync(join(home, 'elsewhere'), join(root, 'Script/Linked'), 'junction');
  symlinkSync(root, join(home, 'shortcut'), 'junction');
  const disk = valueOf(await readFolder(join(home, 'shortcut')));
  expect(disk.root).toBe(root);
  expect(Object.keys(disk.files)).toEqual(['Script/A.as']);
  expect(disk.unreadable).toEqual([{ path: 'Script/Linked', reason: expect.stringContaining('link') }]);
});

test('says what is wrong with a path that is no mod', async () => {
  const { home, root } = scratch({ 'mod.json': '{}', 'Script/Traits/A.as': '' });
  expect(await readFolder(join(home, 'gone'))).toEqual(refused('not-found', 'gone does not exist'));
  expect(await readFolder(join(root, 'Script/Traits/A.as'))).toEqual(refused('not-found', 'is a file'));
  for (const inner of ['Script', 'Script/Traits']) {
    expect(await readFolder(join(root, inner))).toEqual(refused('not-a-mod', `Did you mean ${root}?`));
  }
  expect(await readFolder(home)).toEqual(refused('not-a-mod', 'no mod.json and no Script folder'));
  expect(await readFolder(dirname(root))).toEqual(refused('not-a-mod', `Did you mean ${root}?`));
});

test('takes the path of a manifest for its folder', async () => {
  const { root } = scratch();
  expect(await readFolder(join(root, 'mod.json'))).toMatchObject({ ok: true, value: { root } });
});

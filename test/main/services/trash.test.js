import { mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { commitFiles } from '../../../main/services/commit.ts';
import { hashOf } from '../../../main/services/hash.ts';
import { mostSavesKept } from '../../../main/services/trash.ts';
import { filesIn, scratch, utf8, valueOf, writeFiles } from '../scratch.js';

const change = (path, from, to) => ({ path, expected: from && hashOf(from), content: to && utf8(to) });
const [one, two] = ['class UA {}\r\n', 'class UA {}\r\nclass UB {}'];

test('keeps a deleted file and one that lost a class, but not one that was only edited', async () => {
  const { root, data } = scratch({ 'Script/A.as': one, 'Script/B.as': two, 'Script/C.as': one });
  const changes = [
    change('Script/A.as', one, null),
    change('Script/B.as', two, one),
    change('Script/C.as', one, 'class UC {}'),
  ];
  valueOf(await commitFiles(root, changes));
  const [save] = readdirSync(join(data, 'trash'));
  expect(filesIn(join(data, 'trash', save, basename(root)))).toEqual({
    'Script/A.as': one,
    'Script/B.as': two,
  });
});

test('drops the oldest save when it is full', async () => {
  const { root, data } = scratch({ 'Script/A.as': one });
  const old = Array.from({ length: mostSavesKept }, (_, i) => `${1900 + i}-01-01T00`);
  writeFiles(join(data, 'trash'), Object.fromEntries(old.map((name) => [`${name}/A.as`, ''])));
  valueOf(await commitFiles(root, [change('Script/A.as', one, null)]));
  expect(readdirSync(join(data, 'trash')).toSorted()).toEqual([...old.slice(1), expect.any(String)]);
});

test('a trash that cannot be written does not fail the save', async () => {
  const { root, data } = scratch({ 'Script/A.as': one });
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => undefined);
  writeFiles(data, { trash: 'a file' });
  valueOf(await commitFiles(root, [change('Script/A.as', one, null)]));
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('Could not keep deleted files'));
});

test('folders that a save made go with their last file, and the user’s own stay', async () => {
  const { root } = scratch({});
  mkdirSync(join(root, 'Script'));
  const paths = ['Studio/cast.json', 'Script/Traits/Deep/A.as'];
  valueOf(
    await commitFiles(
      root,
      paths.map((path) => change(path, null, 'x')),
    ),
  );
  valueOf(
    await commitFiles(
      root,
      paths.map((path) => change(path, 'x', null)),
    ),
  );
  expect(readdirSync(root, { recursive: true })).toEqual(['Script']);
});

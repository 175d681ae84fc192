import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appFolder } from '../../../main/services/app-files.ts';
import { createMod } from '../../../main/services/create-mod.ts';
import { filesIn, refused, scratch, valueOf } from '../scratch.js';

test.each(['blank', 'example'])(
  'copies the %s template, with its own id, name and prefix',
  async (template) => {
    const folder = join(scratch({}).root, 'deep', 'New');
    const name = 'The "Deep" $& Way';
    expect(valueOf(await createMod(folder, { name, template }))).toBe(folder);
    const { 'mod.json': made, 'Studio/settings.json': settings, ...rest } = filesIn(folder);
    expect(JSON.parse(settings)).toEqual({ version: 1, prefix: 'TheDeepWay' });
    const { 'mod.json': original, ...copied } = filesIn(join(appFolder, 'templates', template));
    expect(JSON.parse(made)).toEqual({ ...JSON.parse(original), id: 'the_deep_way', name });
    const generated = Object.keys(rest).filter((path) => path.startsWith('Script/Generated/'));
    expect(generated.map((path) => path.slice('Script/Generated/'.length)).sort()).toEqual(
      template === 'blank'
        ? []
        : ['Bridge.as', 'Events/ULanternFalseLight.as', 'Events/ULanternInquest.as', 'Story.as'],
    );
    for (const path of generated) {
      expect(rest[path]).toContain('TheDeepWayBridge');
      delete rest[path];
    }
    expect(rest).toEqual(
      Object.fromEntries(
        Object.entries(copied).filter(
          ([path]) => !/\.gitkeep$|^Script\/Generated|settings\.json$/.test(path),
        ),
      ),
    );
    expect(existsSync(join(folder, 'Script'))).toBe(true);
  },
);

test('takes a folder that holds only a git repository', async () => {
  const { root } = scratch({ '.git/HEAD': 'main' });
  valueOf(await createMod(root, { name: 'Tidewater', template: 'blank' }));
  expect(filesIn(root)).toMatchObject({
    '.git/HEAD': 'main',
    'mod.json': expect.stringContaining('tidewater'),
  });
});

test('refuses a folder in use, a file and an empty name', async () => {
  const { root } = scratch({ 'notes.txt': 'mine' });
  const options = { name: 'Tidewater', template: 'example' };
  expect(await createMod(root, options)).toEqual(refused('exists', 'not empty'));
  expect(await createMod(join(root, 'notes.txt'), options)).toEqual(refused('disk', 'a file stands'));
  expect(await createMod(join(root, 'New'), { ...options, name: ' ' })).toEqual(
    refused('bad-request', 'name'),
  );
  expect(filesIn(root)).toEqual({ 'notes.txt': 'mine' });
});

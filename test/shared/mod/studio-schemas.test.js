import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { bindingsFile, readBindingsFile } from '../../../shared/mod/bridge/bindings-file.ts';
import { eventFile, readEvent, readStory, storyFile } from '../../../shared/mod/events/sources.ts';
import { extensionsOf } from '../../../shared/mod/extension/extended-profile.ts';
import { extensionFile } from '../../../shared/mod/extension/extension-file.ts';
import { readSettings, settingsFile, settingsText } from '../../../shared/mod/studio/settings.ts';
import { modOf } from '../cast/sample-mod.js';

const manual = readFileSync(new URL('../../../docs/bindings.md', import.meta.url), 'utf8');

describe.each([
  [
    'bindings',
    bindingsFile,
    readBindingsFile,
    /```json\n(.*?)```/s.exec(manual)[1],
    '{"version": 1, "bindings": {"Age": 5}}',
  ],
  ['settings', settingsFile, readSettings, settingsText('Salt_2'), '{"version": 1, "prefix": "2 Salt"}'],
  [
    'event',
    { ...eventFile, path: 'Studio/events/UA.json' },
    (mod) => readEvent(mod, 'Studio/events/UA.json'),
    '{"version": 1, "pages": []}',
    '{"version": 1}',
  ],
  [
    'extension',
    { ...extensionFile, path: 'Studio/extensions/a.json' },
    (mod) => ({ ok: extensionsOf(mod).faults.length === 0 }),
    readFileSync(new URL('../../../templates/extensions/interactions.json', import.meta.url), 'utf8'),
    '{"version": 1, "properties": [{"of": "UTrait", "name": "A B", "type": "bool"}]}',
  ],
  ['story', storyFile, readStory, '{"version": 1}', '{"version": 1, "variables": [{"name": "A"}]}'],
])('%s', (name, { path, schema }, read, sound, broken) => {
  test('the published schema is current (`npx vitest run studio-schemas -u` renews it)', async () => {
    const style = await resolveConfig(import.meta.filename);
    const text = await format(JSON.stringify(schema), { ...style, parser: 'json' });
    await expect(text).toMatchFileSnapshot(`../../../docs/schemas/${name}.schema.json`);
  });

  test.each([
    [sound, true],
    [broken, false],
    [sound.replace('"version": 1', '"version": 2'), false],
  ])('another validator agrees with the studio (%#)', (text, valid) => {
    expect(new Ajv().validate(JSON.parse(JSON.stringify(schema)), JSON.parse(text))).toBe(valid);
    expect(read(modOf({ [path]: text })).ok).toBe(valid);
  });
});

import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { castSchema } from '../../../shared/cast/cast-schema.ts';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { parseCast } from '../../../shared/cast/read-cast.ts';
import { castText } from '../../../shared/cast/write-cast.ts';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

test('the published schema is current (`npx vitest run cast-schema -u` renews it)', async () => {
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify(castSchema), { ...style, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../docs/schemas/cast.schema.json');
});

test.each([
  ['the default cast', castText(defaultCast), true],
  ['the example mod’s', read('templates/example/Studio/cast.json'), true],
  ['the manual’s', /```json\n(.*?)```/s.exec(read('docs/world.md'))[1], true],
  ['a misspelt stat', '{"version": 1, "characters": [{"name": "A", "stats": {"Tatics": 1}}]}', false],
  ['a later version', '{"version": 2, "characters": []}', false],
])('another validator agrees with the studio on %s', (_, text, valid) => {
  expect(new Ajv().validate(JSON.parse(JSON.stringify(castSchema)), JSON.parse(text))).toBe(valid);
  expect(parseCast(text).ok).toBe(valid);
});

import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import {
  assumptionEdits,
  readAssumptions,
  simulationFile,
} from '../../../shared/simulation/assumptions-file.ts';
import { defaultAssumptions } from '../../../shared/simulation/assumptions.ts';
import { edited, modOf } from '../mods.js';

const { path, schema } = simulationFile;

test('the published schema is current (`npx vitest run assumptions-file -u` renews it)', async () => {
  const style = await resolveConfig(import.meta.filename);
  const text = await format(JSON.stringify(schema), { ...style, parser: 'json' });
  await expect(text).toMatchFileSnapshot('../../../docs/schemas/simulation.schema.json');
});

test('only what changes is written, and keys of the modder’s own are kept', () => {
  expect(assumptionEdits(modOf(''), { years: defaultAssumptions.years })).toEqual([]);
  const before = modOf({ [path]: '{ "version": 1, "note": "x", "court": { "why": 1, "seed": 4 } }' });
  const after = edited(before, ...assumptionEdits(before, { years: 7 }));
  expect(JSON.parse(after.files[path].text)).toEqual({
    version: 1,
    note: 'x',
    court: { why: 1, seed: 4, years: 7 },
  });
  expect(readAssumptions(after).assumptions).toEqual({ ...defaultAssumptions, seed: 4, years: 7 });
});

test.each(['{ "version": 2 }', '{ "version": 1, "court": { "tickDays": 0 } }', '{'])(
  '%s is reported and never overwritten',
  (text) => {
    const mod = modOf({ [path]: text });
    expect([readAssumptions(mod).fault.line, assumptionEdits(mod, { years: 7 })]).toEqual([1, []]);
  },
);

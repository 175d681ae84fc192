import { expect, test } from 'vitest';
import { presetIds, setupFor } from '../../../../shared/play/saved/make-setup.ts';
import { playAssumptionEdits } from '../../../../shared/play/saved/play-file.ts';
import { modOf } from '../../mods.js';

const withPlay = (text) => modOf({ 'Studio/play.json': text });

test('a setup takes the mod’s assumptions, and the choice’s world, ruler and seed', () => {
  const mod = modOf({
    'Studio/play.json': '{"version": 1, "assumptions": {"income": 40}, "mods": ["salt"]}',
    'Studio/simulation.json': '{"version": 1, "court": {"lifespan": 30}}',
  });
  expect(setupFor(mod, { ruler: 'Hathuwulf', seed: 7 }).setup).toMatchObject({
    seed: 7,
    ruler: 'Hathuwulf',
    mods: ['salt'],
    assumptions: { income: 40, drawDays: 28 },
    court: { lifespan: 30 },
  });
  const firsts = presetIds.map((preset) => setupFor(mod, { preset }).setup.world.characters[0].name);
  expect(new Set(firsts).size).toBe(4);
});

test('a choice that does not fit is refused without a place', () => {
  expect(setupFor(modOf({}), { preset: 'moon' }).fault).toEqual({
    message: expect.stringContaining('border-realm'),
  });
  expect(setupFor(modOf({}), { ruler: 'Nero' }).fault.message).toContain('no character called “Nero”');
});

test.each([
  ['{"version": 2}', 1, /format 2/],
  ['{"version": 1,\n"assumptions": {"drawDays": -1}}', 2, /"drawDays" must lie between 0 and 336/],
  ['{"version": 1,\n\n"assumptions": {"incom": 5}}', 3, /Did you mean "income"/],
  ['{"version": 1', 1, /Not valid JSON/],
])('%j is refused with its place, and never overwritten', (text, line, cause) => {
  const fault = { file: 'Studio/play.json', line, message: expect.stringMatching(cause) };
  expect(setupFor(withPlay(text)).fault).toEqual(fault);
  expect(playAssumptionEdits(withPlay(text), { income: 1 })).toEqual([]);
});

test('assumptions are written in a fixed order, and only where they change', () => {
  const mod = withPlay('{"version": 1, "assumptions": {"living": false}}');
  const [{ text }] = playAssumptionEdits(mod, { income: 3, drawDays: 7, builds: 2 });
  expect(JSON.stringify(JSON.parse(text).assumptions)).toBe('{"drawDays":7,"income":3,"living":false}');
  expect(playAssumptionEdits(mod, { living: false })).toEqual([]);
});

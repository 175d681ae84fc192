import { expect, test } from 'vitest';
import { person } from '../../../shared/engine/world.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { modOf } from '../mods.js';

const [tactics, cunning] = ['C.Stats.GetTactics()', 'C.Stats.GetCunning()'];

function ruled(body, stats) {
  const method = `UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { ${body} }`;
  return runMethod(modOf(`class UA : UTrait { ${method} }`), 'UA', 'CanBeGained', {
    character: person(stats),
  });
}

test.each([
  [`${tactics} + ${cunning} > 100`, [false, false, true]],
  [`(${tactics} + ${cunning}) >= 100.0f`, [false, true, true]],
  [`${tactics} - ${cunning} == 20`, [false, true, false]],
  [`${cunning} - ${tactics} < -20`, [false, false, true]],
  [`${tactics} + ${cunning} + ${cunning} <= 140`, [true, true, false]],
  [`-(${tactics} + ${cunning}) < -100`, [false, false, true]],
  [`int(${tactics} + ${cunning}) > 100`, [false, false, false]],
])('%s is right below, at and above its limit, with a frame and without', (condition, expected) => {
  for (const body of [`return ${condition};`, `if (${condition}) return true; return false;`]) {
    const answers = [59.5, 60, 60.5].map((Tactics) => ruled(body, { Tactics, Cunning: 40 }).value);
    expect(answers).toEqual(expected);
  }
});

test.each(['Tactics', 'Cunning'])('a sum is unknown where %s is', (stat) => {
  const stats = { Tactics: 60, Cunning: 60, [stat]: { unknown: 'It is a secret.' } };
  expect(ruled(`return !(${tactics} + ${cunning} > 100);`, stats)).toMatchObject({
    known: false,
    reason: 'It is a secret.',
  });
});

test('a sum over two objects reads each from its own', () => {
  const body = `UPerson Nobody; return ${tactics} + Nobody.Stats.GetCunning() > 100;`;
  expect(ruled(body, { Tactics: 60, Cunning: 60 })).toMatchObject({
    known: false,
    reason: expect.stringContaining('nullptr'),
  });
});

test('a sum of whole numbers still wraps, and one of 32-bit floats still rounds', () => {
  const script = `struct FPair { int A = 2000000000; int B = 2000000000; float32 X = 16777216; float32 Y = 1; }
    class UA : UTrait { UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const {
      FPair P; return P.A + P.B < 0 && P.X + P.Y == 16777216.0; } }`;
  expect(runMethod(modOf(script), 'UA', 'CanBeGained', {})).toEqual({ known: true, value: true });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { declarationsFor, expressions } from './generators/expressions.js';
import { judgeCases } from './judge/cases.js';
import { draw, scale } from './judge/seeds.js';
import { describeWithCompiler } from './judge/suite.js';
import { statNames } from './judge/worlds.js';

const inConstructor = (code) => (name) =>
  `class ${name} : UBattleAction { ${name}() { ${declarationsFor(code)}${code} } }`;

const inRule = (code) => (name) =>
  `class ${name} : UTrait { UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { ${declarationsFor(code)}return ${code}; } }`;

/** Shallow expressions make readable failures, and deep ones find more. */
function drawAtDepths(count, key, arbitraryOf, options) {
  return [1, 2, 3].flatMap((depth) =>
    draw(fc.noBias(arbitraryOf(expressions({ ...options, depth }))), (count * scale) / 3, `${key} ${depth}`),
  );
}

function expectAgreement(cases, options) {
  const verdict = judgeCases(cases, options);
  const { differences, refused } = verdict;
  const shortest = differences.slice(0, 8).map(({ script, message }) => `${script} => ${message}`);
  expect(shortest, `${differences.length} of ${cases.length} differ`).toEqual([]);
  // A divisor may come out as a constant zero. Any other refusal means that the cases test less than they seem to.
  expect(refused.filter(({ message }) => message !== 'Divide by zero')).toEqual([]);
  expect(refused.length).toBeLessThan(cases.length / 10);
  return verdict;
}

const variety = (made, property) => new Set(made.map(({ value }) => value?.[property])).size;

describeWithCompiler('seeded expressions, in the engine and in the real machine', () => {
  it('give the same numbers', () => {
    const statements = drawAtDepths(1500, 'numbers', ({ number }) =>
      number.map((x) => `MoraleModifier = ${x};`),
    );
    const { made } = expectAgreement(statements.map(inConstructor));
    expect(variety(made, 'MoraleModifier')).toBeGreaterThan(300);
  });

  it('give the same whole numbers', () => {
    const statements = drawAtDepths(600, 'ints', ({ whole }) => whole.map((x) => `RequiredTactics = ${x};`));
    const { made } = expectAgreement(statements.map(inConstructor));
    expect(variety(made, 'RequiredTactics')).toBeGreaterThan(100);
  });

  it('leave a variable the same after a compound assignment', () => {
    const assignment = (types, signs, operand) =>
      fc
        .tuple(fc.constantFrom(...types), operand, fc.constantFrom(...signs), operand)
        .map(
          ([type, first, sign, second]) => `${type} X = ${first}; X ${sign}= ${second}; MoraleModifier = X;`,
        );
    const statements = drawAtDepths(600, 'compound', ({ whole, number }) =>
      fc.oneof(
        assignment(['int', 'uint', 'int8', 'uint16'], ['+', '-', '*', '/', '%', '&', '|', '^'], whole),
        assignment(['float', 'float32'], ['+', '-', '*', '/', '%'], number),
      ),
    );
    const { made } = expectAgreement(statements.map(inConstructor));
    expect(variety(made, 'MoraleModifier')).toBeGreaterThan(100);
  });

  it('decide rules the same way, on and around their thresholds', () => {
    const inputs = statNames.map((stat) => `C.Stats.Get${stat}()`);
    const rules = drawAtDepths(900, 'rules', ({ condition }) => condition, { inputs });
    const { calls } = expectAgreement(rules.map(inRule), { characters: 16 });
    const holding = (value) =>
      new Set(calls.filter((call) => call.value === value).map((call) => call.class));
    const [sometimes, sometimesNot] = [holding(true), holding(false)];
    expect([...sometimes].filter((name) => sometimesNot.has(name)).length).toBeGreaterThan(100);
  });
});

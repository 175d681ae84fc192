import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedParts, riskyDivisions } from '../../../shared/rules/flaws.ts';
import { builtInLexicon } from '../../../shared/rules/lexicon.ts';
import { fixedResult } from '../../../shared/rules/satisfy.ts';
import { parseRule } from '../../../shared/rules/text/parse.ts';
import { factsFor, meant, rulesOn, thresholdsOf } from '../../conformance/generators/rules.js';

const context = {
  subjects: { character: 'C', settlement: 'S' },
  bridge: 'TinBridge',
  classesOf: () => [],
  lexicon: builtInLexicon,
};
const rule = (text) => parseRule(text, context).value;

test.each([
  ['tactics > 70 and tactics < 50', false],
  ['tactics > 70 and tactics <= 70', false],
  ['tactics >= 70 and tactics <= 70', undefined],
  ['tactics >= 70 and tactics <= 70 and tactics != 70', false],
  ['tactics > 70 and cunning < 50', undefined],
  ['tactics > 50 or tactics < 70', true],
  ['70 < tactics and not (tactics > 60 or at_war)', false],
  ['tactics + 8 < 60 and tactics > 60', false],
  ['tactics * 0.1 >= 0.3 and tactics <= 3', undefined],
  ['tactics > cunning and cunning > tactics', false],
  ['tactics >= tactics', true],
  ['age < 0', false],
  ['tactics < 0', undefined],
  ['1 > 2', false],
  ['sex is Male or sex is Female', true],
  ['role is Spy and role is Heir', false],
  ['culture is UOne or culture is UTwo', undefined],
  ['has_trait(UTimid) and not has_trait(UTimid)', false],
  ['chance(50%) and not chance(50%)', undefined],
  ['chance(0%)', false],
  ['chance(100%)', true],
])('%s gives %s', (text, result) => {
  expect(fixedResult(rule(text))).toBe(result);
});

test('names the dead part of a rule that can still hold', () => {
  expect(fixedParts(rule('at_war or (age > 70 and age < 50)'), context)).toEqual([
    '“age > 70 and age < 50” never holds.',
  ]);
});

test.each([
  ['tactics / cunning > 1', 1],
  ['tactics / cunning > 1 and cunning > 0', 1],
  ['cunning >= 0 and tactics / cunning > 1', 1],
  ['cunning > 0 and tactics / cunning > 1', 0],
  ['cunning == 0 or tactics / cunning > 1', 0],
  ['cunning >= 0 and tactics / (cunning + 1) > 1', 0],
  ['tactics / max(cunning, 1) > 1', 0],
  ['tactics / (age + 1) > 1', 0],
])('%s has %i risky divisions', (text, count) => {
  expect(riskyDivisions(rule(text), context)).toHaveLength(count);
});

test('no facts contradict a result that it calls fixed', () => {
  const limited = ['age', 'day'];
  const fixed = fc
    .sample(rulesOn('character'), { numRuns: 3000, seed: 7 })
    .filter((one) => fixedResult(one) !== undefined);
  expect(fixed.length).toBeGreaterThan(100);
  for (const one of fixed) {
    for (const drawn of fc.sample(factsFor('character', thresholdsOf(one)), { numRuns: 30, seed: 7 })) {
      const facts = { ...drawn, ...Object.fromEntries(limited.map((name) => [name, Math.abs(drawn[name])])) };
      let result;
      try {
        result = meant(one, facts);
      } catch {
        continue;
      }
      expect(result, JSON.stringify([one, facts])).toBe(fixedResult(one));
    }
  }
});

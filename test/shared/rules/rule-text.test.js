import { describe, expect, test } from 'vitest';
import { completeRule } from '../../../shared/rules/text/complete.ts';
import { parseRule } from '../../../shared/rules/text/parse.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import { bare, contextIn } from './kit.js';

const context = contextIn(
  bare(
    'UTrait',
    'class UTinSeaLegs : UTrait { default TraitName = FText::FromString("Sea Legs"); } class UFame : UTrait {}',
  ),
  'CanBeGained',
);

test.each([
  ['Tactics>70 && !has_trait(timid)', 'tactics > 70 and not has_trait(Timid)'],
  ['tactics > 1 or cunning > 2 and age > 3', 'tactics > 1 or (cunning > 2 and age > 3)'],
  ['not tactics = 5', 'not (tactics == 5)'],
  ['40 < tactics ≤ 70', '40 < tactics and tactics <= 70'],
  ['tactics - (cunning - 1) * -2 > 1 / 2', 'tactics - (cunning - 1) * -2 > 1 / 2'],
  ['sex = female and role is not spy', 'sex is Female and role is not Spy'],
  [
    'has_trait("sea legs") or has_trait(fame) or has_trait(UBrave)',
    'has_trait(TinSeaLegs) or has_trait(UFame) or has_trait(UBrave)',
  ],
  ['chance(0.07) or chance(2.5 %)', 'chance(7%) or chance(2.5%)'],
  ['honour > 0.1f', 'honour > 0.1f'],
  ['clamp(tactics,1,5) >= min(age(), 2)', 'clamp(tactics, 1, 5) >= min(age, 2)'],
  ['always', 'true'],
])('%s reads as %s', (typed, usual) => {
  const { value, fault } = parseRule(typed, context);
  expect(fault).toBeUndefined();
  expect(ruleText(value, context)).toBe(usual);
  expect(parseRule(usual, context).value).toEqual(value);
});

describe('a fault is marked at its characters', () => {
  test.each([
    ['tactcs > 70', 'tactcs', /Did you mean tactics\?/],
    ['tactics >', '', /Expected a word or a number at the end/],
    ['tactics', 'tactics', /a number, but a condition belongs here. Compare it/],
    ['tactics > 70 and cunning', 'cunning', /Compare it/],
    ['(tactics > 70', '(', /never closed/],
    ['tactics > 70)', ')', /closes nothing/],
    ['honour > 0,35', '0,35', /no comma/],
    ['(fame > 12,000)', '12,000', /no comma/],
    ['tactics > 1e999', '1e999', /too large/],
    ['tactics / (2 - 2) > 1', '(2 - 2)', /divides by zero/],
    ['chance(5)', '5', /write 5%/],
    ['min(1) > 2', 'min(1)', /takes a number, then a number/],
    ['has_trait(Timmid)', 'Timmid', /Did you mean Timid\?/],
    ['has_trait(Brave)', 'Brave', /full class name/],
    ['has_trait("Sea', '"', /never closed/],
    ['sex is Winter', 'Winter', /not one of Male, Female/],
    ['sex > Male', 'sex > Male', /Only numbers/],
    ['sex is role', 'role', /one of Male, Female belongs here/],
    ['population > 5', 'population', /a settlement, and this rule has none/],
    ['"🐀" > 1 or x', '"🐀"', /not a word/],
    ['tactics > 1; Tactics = 9', ';', /Expected “and”, “or” or the end/],
    [`${'('.repeat(99)}true`, '(', /at most 40 deep/],
  ])('%s', (text, marked, message) => {
    const { fault } = parseRule(text, context);
    expect([text.slice(fault.start, fault.end), fault.message]).toEqual([
      marked,
      expect.stringMatching(message),
    ]);
  });
});

test('completion offers what may stand at the caret', () => {
  const offered = (text) => completeRule(text, text.length, context).options.map((option) => option.text);
  expect(completeRule('age > 3 and tac', 15, context)).toMatchObject({ start: 12, end: 15 });
  expect(offered('age > 3 and tac')).toEqual(expect.arrayContaining(['tactics', 'has_trait(', 'not']));
  expect(offered('')).not.toContain('population');
  expect(offered('sex is not ')).toEqual(['Male', 'Female']);
  expect(offered('has_trait(T')).toEqual(['A', 'TinSeaLegs', 'UFame', 'Timid', 'Cowardly']);
  expect(offered('age > 3 ')).toEqual(['and', 'or']);
});

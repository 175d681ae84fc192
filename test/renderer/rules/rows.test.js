import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { searched, wordChoices } from '../../../renderer/rules/model/choices.ts';
import { blankClause, readClause, starts, withWord } from '../../../renderer/rules/model/clause.ts';
import { followGroup, groupOf, isHalfBuilt, ruleOf } from '../../../renderer/rules/model/group.ts';
import { moved, nudged, replaced } from '../../../renderer/rules/model/moves.ts';
import { blankCase, formOf, isSheetHalfBuilt, sheetOf } from '../../../renderer/rules/model/sheet.ts';
import { completeForm } from '../../../renderer/rules/text/complete-form.ts';
import { exampleText } from '../../../renderer/rules/text/examples.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { formText, parseForm } from '../../../shared/rules/forms/form-text.ts';
import { tidied } from '../../../shared/rules/rule.ts';
import { parseRule } from '../../../shared/rules/text/parse.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import { rulesOn } from '../../conformance/generators/rules.js';
import { bare, contextIn } from '../../shared/rules/kit.js';

function contextFor(method) {
  const { base } = profile.contentTypes.find(({ methods }) => methods[method]);
  return contextIn(bare(base), method);
}

const context = contextFor('CanBeGained');
const rowsOf = (text, id = 'r') => groupOf(parseRule(text, context).value, id, context);
const textOf = (root) => ruleText(ruleOf(root, context), context);
const clause = (inputs) => ({ ...blankClause('new'), ...inputs });

/** With nothing to fall back on, the inputs alone must carry the meaning. */
const withoutHeld = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (key === 'held' ? undefined : value)));

test.each([
  ['character', 'CanBeGained'],
  ['settlement', 'CanBuild'],
  ['army', 'CanUseAction'],
])('the rows of any rule (%s) give that rule back', (subject, method) => {
  const place = contextFor(method);
  const readable = rulesOn(subject)
    .map((rule) => parseRule(ruleText(tidied(rule), place), place).value)
    .filter(Boolean);
  fc.assert(
    fc.property(readable, (rule) => {
      expect(ruleOf(withoutHeld(groupOf(rule, 'r', place)), place)).toEqual(rule);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['chance(5%)', { word: 'chance', comparator: '==', value: '5' }],
  ['chance(0.1f)', { word: 'chance', value: '0.1f' }],
  ['not at_war', { word: 'at_war', comparator: '!=' }],
  ['60 < tactics', { word: starts.formula, formula: '60', value: 'tactics' }],
  ['Winter is season', { word: starts.text }],
  ['at_war is true', { word: starts.text }],
  ['false', { word: starts.never }],
])('%s is one row', (text, inputs) => {
  expect(rowsOf(text).rows).toMatchObject([inputs]);
  expect(textOf(withoutHeld(rowsOf(text)))).toBe(text);
});

test.each([
  ['tactics', '0,35', 'tactics > 0.35'],
  ['tactics', '12 000', 'tactics > 12000'],
  ['tactics', 'min(age, 50) * 2', 'tactics > min(age, 50) * 2'],
  ['chance', '7', 'chance(7%)'],
  ['chance', '150', /between 0% and 100%/],
  ['tactics', '1,250', /could mean 1250 or 1.25/],
  ['tactics', 'at_war', /a number belongs here/],
  ['sex', '', /Choose one/],
])('%s with the value %j gives %s', (word, value, expected) => {
  const reading = readClause(clause({ word, value }), context);
  if (typeof expected === 'string') expect(ruleText(reading.value, context)).toBe(expected);
  else expect(reading.fault).toMatch(expected);
});

describe('a half-built row', () => {
  const root = rowsOf('tactics > 60 and age < 30');
  const begun = { kind: 'group', id: 'g', joint: 'none', rows: [clause({ word: 'fame' })] };
  const withBegun = { ...root, rows: [begun, ...root.rows] };

  test('that is new is left out, with its group', () => {
    expect(textOf(withBegun)).toBe('tactics > 60 and age < 30');
    expect([root, withBegun].map((one) => isHalfBuilt(one, context))).toEqual([false, true]);
    expect(ruleOf(begun, context)).toBeUndefined();
  });

  test('that was whole does not widen the rule by dropping out', () => {
    const changed = (word) => textOf(replaced(root, 'r.0', withWord(root.rows[0], word, context)));
    expect(changed('sex')).toBe('tactics > 60 and age < 30');
    expect(changed('chance')).toBe('tactics > 60 and age < 30');
    expect(changed('cunning')).toBe('cunning > 60 and age < 30');
  });

  test('outlives a change from elsewhere, and the others keep their ids', () => {
    const { rows } = followGroup(withBegun, rowsOf('tactics > 1 and age < 2 and at_war', 'next'), context);
    expect(rows).toMatchObject([
      { id: 'r.0', value: '1' },
      { id: 'r.1', value: '2' },
      { id: 'next.2' },
      begun,
    ]);
  });
});

test('a row steps through every place, into and out of groups', () => {
  let root = rowsOf('at_war and (age > 1 or age > 2)');
  const steps = Array.from({ length: 5 }, () => textOf((root = nudged(root, 'r.0', 1))));
  expect(steps).toEqual([
    'at_war or age > 1 or age > 2',
    'age > 1 or at_war or age > 2',
    'age > 1 or age > 2 or at_war',
    '(age > 1 or age > 2) and at_war',
    '(age > 1 or age > 2) and at_war',
  ]);
  expect(textOf(nudged(root, 'r.0', -1))).toBe(steps[2]);
  expect(textOf(nudged(root, 'r.1', 1))).toBe('at_war and (age > 1 or age > 2)');
  expect(nudged(root, 'r.1', -1)).toBe(root);
  expect(moved(root, 'r.1', { group: 'r.1', before: 'r.1.0' })).toBe(root);
});

const formed = profile.contentTypes.flatMap(({ methods }) =>
  Object.entries(methods).flatMap(([name, { form }]) => (form ? [[name, form]] : [])),
);

test.each(formed)('the example in an empty %s is valid, and survives its rows', (method, kind) => {
  const place = contextFor(method);
  const text = exampleText(kind, place);
  const sheet = sheetOf(parseForm(text, kind, place).value, 'r', place);
  expect(formText(formOf(withoutHeld(sheet), place), place)).toBe(text);
  expect(isSheetHalfBuilt(sheet, place)).toBe(false);
});

test('a case with a reason and no condition is kept, and not written', () => {
  const sheet = { kind: 'button', cases: [{ ...blankCase('c'), reason: 'Why' }], otherwise: { text: '' } };
  expect(formOf(sheet, context).cases).toEqual([]);
  expect(isSheetHalfBuilt(sheet, context)).toBe(true);
});

test('the picker marks a word until each binding on the way to it is filled', () => {
  const army = contextFor('CanUseAction');
  const marked = (...bound) =>
    wordChoices({ context: army, isBound: (name) => bound.includes(name) })
      .filter(({ value, unbound }) => unbound && ['tactics', 'age', 'chance'].includes(value))
      .map(({ value }) => value);
  expect([marked(), marked('Commander'), marked('Commander', 'Age')]).toEqual([
    ['tactics', 'age'],
    ['age'],
    [],
  ]);
});

test('the picker finds a word by its start first, and by its meaning too', () => {
  const found = (search) => searched(wordChoices({ context, isBound: () => true }), search)[0].value;
  expect(['tr', 'has_t', 'gold'].map(found)).toEqual(['treasury', 'has_trait', 'treasury']);
});

test.each([
  ['GetBuildButtonInfo', 'hide if has_port; g', 'grey if'],
  ['GetBuildButtonInfo', 'grey if pop', 'population'],
  ['CanBuild', 'has_port b', 'because'],
  ['CanBuild', 'has_port because "No p', undefined],
  ['OnAdd', 'tax +5%, f', 'food_production'],
  ['OnAdd', 'tax +5% p', 'per level'],
  ['FormatPersonName', '"{title}" i', 'if'],
  ['FormatPersonName', '"{title}" if sex is F', 'Female'],
])('in %s, %j completes to %s', (method, text, expected) => {
  const [, kind] = formed.find(([name]) => name === method);
  const { start, options } = completeForm(text, text.length, kind, contextFor(method));
  expect(options.find((option) => option.text.startsWith(text.slice(start)))?.text).toBe(expected);
});

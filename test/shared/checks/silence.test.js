import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { silenceEdit } from '../../../shared/checks/silence.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { modOf, scriptPath } from '../mods.js';
import { problemsOf } from './problems.js';

const cheap = (name, inside = '') => `class ${name} : UBuilding { ${inside}\n default Price = -1; }`;
const reported = (script) => problemsOf(script).map((problem) => `${problem.code} ${problem.class}`);
const comment = '// scriptorium-ignore value-negative: it pays the builder';

test.each([
  ['above the class', `${comment}\n// More prose.\nUCLASS()\n${cheap('UA')}\n${cheap('UB')}`],
  ['in the class', `${cheap('UA', comment)}\n${cheap('UB')}`],
  [
    'in a block, among others',
    `/*\n * scriptorium-ignore int-fraction, value-negative: meant\n */\n${cheap('UA')}\n${cheap('UB')}`,
  ],
])('a comment %s silences that class alone', (_, script) => {
  expect(reported(script)).toEqual(['value-negative UB']);
});

test('a comment after another class, or in a string, silences nothing', () => {
  expect(reported(`class UZ {} ${comment}\n${cheap('UA')}`)).toEqual(['value-negative UA']);
  expect(reported(cheap('UA', `default Name = FText::FromString("${comment}");`))).toEqual([
    'value-negative UA',
  ]);
});

test('a reason is required', () => {
  expect(reported(cheap('UA', '// scriptorium-ignore value-negative:'))).toEqual([
    'ignore-incomplete UA',
    'value-negative UA',
  ]);
  const mod = modOf(cheap('UA'));
  expect(silenceEdit(mod, runChecks(mod)[0], ' \n ')).toBeUndefined();
});

test('an error cannot be silenced', () => {
  const mod = modOf(
    '// scriptorium-ignore range-unit: please\nclass UA : UTrait { default Probability = 15; }',
  );
  const problem = runChecks(mod).find(({ code }) => code === 'range-unit');
  expect(problem).toBeDefined();
  expect(silenceEdit(mod, problem, 'please')).toBeUndefined();
});

test('the comment is written in the file’s own style', () => {
  const mod = modOf('class UA : UBuilding\r\n{\r\n\tdefault Price = -1;\r\n}\r\n');
  const edit = silenceEdit(mod, runChecks(mod).at(-1), 'it pays\nthe builder');
  expect(applyEdits(mod, [edit]).mod.files[scriptPath].text).toBe(
    `class UA : UBuilding\r\n{\r\n\t${comment}\r\n\tdefault Price = -1;\r\n}\r\n`,
  );
});

test('any reason silences the problem and changes nothing else', () => {
  const scripts = [
    'class UA : UReligion {}',
    'class UA : UReligion { default TacticsBonus = 5; }',
    'class UA : UReligion { /* a\n b */ }',
  ];
  const pieces = fc.constantFrom(
    '\n',
    '\r',
    '*/',
    '/*',
    '\\',
    '"',
    '}',
    ':',
    '🐀',
    'default TacticsBonus = 9;',
  );
  fc.assert(
    fc.property(fc.constantFrom(...scripts), fc.array(pieces), (script, reason) => {
      const mod = modOf(script);
      const next = applyEdits(mod, [silenceEdit(mod, runChecks(mod)[0], `so ${reason.join('')}`)]).mod;
      expect(runChecks(next).map(({ code }) => code)).toEqual(['description-missing']);
      expect(next.find('UA').values).toEqual(mod.find('UA').values);
    }),
    { seed: 7 },
  );
});

import { describe, expect, test } from 'vitest';
import { allChecks } from '../../../shared/checks/all-checks.ts';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { applyEdits, withGenerated } from '../../../shared/mod/apply-edits.ts';
import { modOf } from '../mods.js';
import { problemsIn } from './problems.js';

const withCode = (mod, code) => runChecks(mod).filter((problem) => problem.code === code);
const errorsOf = (mod) => runChecks(mod).filter(({ severity }) => severity === 'error');

test('every check that is defined is in the list, once', () => {
  const modules = import.meta.glob('../../../shared/checks/**/*.ts', { eager: true });
  const defined = Object.values(modules)
    .flatMap(Object.values)
    .filter((value) => value.failing);
  const codes = allChecks.map(({ code }) => code);
  const [checks, parts] = [defined.filter(({ code }) => code), defined.filter(({ code }) => !code)];
  expect(parts.filter((part) => !allChecks.some((one) => one.inEvents === part))).toEqual([]);
  expect(checks.filter((one) => !allChecks.includes(one))).toEqual([]);
  expect(new Set(codes).size).toBe(codes.length);
});

const inEvents = allChecks.flatMap((one) =>
  one.inEvents ? { ...one, ...one.inEvents, on: 'mod', where: 'in events' } : [],
);

describe.each([...allChecks.map((one) => ({ ...one, where: 'its own' })), ...inEvents])(
  '$code, $where',
  ({ code, severity, when, fix: fixText, failing, passing, on, where }) => {
    const hasEvents = (example) =>
      Object.keys(Object(example)).some((path) => path.startsWith('Studio/events/'));
    const open = (example) => (hasEvents(example) ? withGenerated(modOf(example)) : modOf(example));
    // No event works in the game unbound, and these examples bind nothing.
    const othersIn = (one) =>
      problemsIn(one).filter(
        (problem) => !(problem.code === 'binding-missing' && problem.file.endsWith('.json')),
      );
    const mod = where === 'in events' && code === 'generated-stale' ? modOf(failing) : open(failing);
    const problems = withCode(mod, code);

    test('reports its failing example, with a place, and nothing else does', () => {
      expect(problems.length).toBeGreaterThan(0);
      for (const problem of problems) {
        expect(problem.severity).toBe(severity);
        expect(problem.message).toMatch(/^\S.* .*[.?]$/s);
        expect(problem.line).toBeGreaterThan(0);
        expect([...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]).toContain(
          problem.file,
        );
        if (on.startsWith('class')) expect(mod.find(problem.class)).toBeDefined();
      }
      // A word that nothing declares has no meaning to preview.
      const expected = [code, ...(code === 'word-undeclared' ? ['script-not-previewed'] : [])];
      expect(othersIn(mod).filter((problem) => !expected.includes(problem.code))).toEqual([]);
    });

    test('is silent on its passing example', () => {
      expect(withCode(open(passing), code)).toEqual([]);
      expect(othersIn(open(passing))).toEqual([]);
    });

    const hasFix = fixText !== undefined;

    test('says when it is reported, and what its fix does if it has one', () => {
      expect([when, fixText ?? 'No fix.']).toEqual(Array(2).fill(expect.stringMatching(/^\S.*\.$/)));
      expect(problems.map(({ fix }) => fix !== undefined)).toEqual(problems.map(() => hasFix));
    });

    if (hasFix) {
      test('each fix clears its problem and brings no error', () => {
        for (const { fix } of problems) {
          const result = applyEdits(mod, fix.edits);
          expect(result.refusal).toBeUndefined();
          expect(withCode(result.mod, code)).toHaveLength(problems.length - 1);
          expect(errorsOf(result.mod).filter((error) => error.code !== code)).toEqual([]);
        }
        expect(withCode(applyFixes(mod).mod, code)).toEqual([]);
      });
    }
  },
);

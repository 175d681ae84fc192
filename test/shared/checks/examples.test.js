import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allChecks } from '../../../shared/checks/all-checks.ts';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { modOf } from '../mods.js';
import { problemsOf } from './problems.js';

const manual = readFileSync(new URL('../../../docs/checks.md', import.meta.url), 'utf8');
const withCode = (mod, code) => runChecks(mod).filter((problem) => problem.code === code);
const errorsOf = (mod) => runChecks(mod).filter(({ severity }) => severity === 'error');

test('every check that is defined is in the list, once', () => {
  const modules = import.meta.glob('../../../shared/checks/**/*.ts', { eager: true });
  const defined = Object.values(modules)
    .flatMap(Object.values)
    .filter((value) => value.failing);
  const codes = allChecks.map(({ code }) => code);
  expect(defined.map(({ code }) => code).sort()).toEqual([...new Set(codes)].sort());
  expect(new Set(codes).size).toBe(codes.length);
});

describe.each(allChecks)('$code', ({ code, severity, failing, passing, on }) => {
  const mod = modOf(failing);
  const problems = withCode(mod, code);

  test('reports its failing example, with a place, and nothing else does', () => {
    expect(problems.length).toBeGreaterThan(0);
    for (const problem of problems) {
      expect(problem.severity).toBe(severity);
      expect(problem.message).toMatch(/^\S.* .*[.?]$/s);
      expect(problem.line).toBeGreaterThan(0);
      expect([...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]).toContain(problem.file);
      if (on !== 'mod') expect(mod.find(problem.class)).toBeDefined();
    }
    expect(problemsOf(failing).filter((problem) => problem.code !== code)).toEqual([]);
  });

  test('is silent on its passing example', () => {
    expect(withCode(modOf(passing), code)).toEqual([]);
    expect(problemsOf(passing)).toEqual([]);
  });

  const row = manual.split('\n').find((line) => line.startsWith(`| \`${code}\``));
  const [, , documentedSeverity, , documentedFix] = row?.split('|') ?? [];
  const hasFix = /\w/.test(documentedFix ?? '');

  test('is in the manual, with its severity and whether it has a fix', () => {
    expect(documentedSeverity?.trim()).toBe(severity);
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
});

import { isGeneratedClass } from '../mod/events/outputs.ts';
import { manifestPath } from '../mod/files.ts';
import { type Look, stillHold, watched } from '../mod/lookup.ts';
import type { Mod, ModClass } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { isOutsidePath } from '../rules/generated.ts';
import { allChecks } from './all-checks.ts';
import { withoutAccepted } from './baseline/accepted.ts';
import type { Check, ClassCheck, Report } from './check.ts';
import { isSilencedInEvent } from './events/silence.ts';
import type { Problem } from './problem.ts';
import { silencesOf } from './silence.ts';

const modChecks = [
  ...allChecks.filter((check) => check.on === 'mod'),
  ...allChecks.flatMap((check) => (check.inEvents ? { ...check, ...check.inEvents } : [])),
];
const classChecks = allChecks
  .filter((check) => check.on !== 'mod')
  .filter((check) => check.on !== 'problems');
const aloneChecks = classChecks.filter(({ on }) => on === 'class');
const amongChecks = classChecks.filter(({ on }) => on === 'class-in-mod');
const lastChecks = allChecks.filter((check) => check.on === 'problems');

/** What a `class-in-mod` check said of a class, and what it looked at to say so. */
interface Verdict {
  readonly check: ClassCheck;
  readonly problems: readonly Problem[];
  readonly looks: readonly Look[];
}

interface Checked {
  readonly alone: readonly Problem[];
  /** Without those that saw nothing and said nothing, as most do of a class of another type. */
  readonly among: readonly Verdict[];
}

/** A class that an edit leaves alone keeps its identity, so a keystroke checks little more than one class. */
const checked = new WeakMap<ModClass, Checked>();

/** Every problem of the mod that is not silenced, accepted or not: the manifest's first, then by file and place. */
export const allProblems: (mod: Mod) => readonly Problem[] = perMod((mod) => {
  const problems = [
    ...modChecks
      .flatMap((check) => Array.from(check.run(mod), (report) => asProblem(check, report)))
      .filter((problem) => !isSilencedInEvent(mod, problem)),
    ...mod.classes.flatMap((self) => checkClass(mod, self)),
  ];
  // A function from outside brings its faults to the class that calls it, but they are not the modder's to mend.
  const found = withoutRepeats(problems.filter(({ file }) => !isOutsidePath(file)));
  const last = lastChecks.flatMap((check) =>
    Array.from(check.run(mod, found), (report) => asProblem(check, report)),
  );
  return [...found, ...last].sort(byPlace);
});

/** The same, without those that the baseline accepts. */
export const runChecks: (mod: Mod) => readonly Problem[] = perMod((mod) =>
  withoutAccepted(mod, allProblems(mod)),
);

function problemsBy(check: ClassCheck, self: ModClass, mod: Mod): Problem[] {
  return Array.from(check.run(self, mod), (report) => asProblem(check, { class: self.name, ...report }));
}

function verdictBy(check: ClassCheck, self: ModClass, mod: Mod): Verdict {
  const { value: problems, looks } = watched(mod, (view) => problemsBy(check, self, view));
  return { check, problems, looks };
}

function checkClass(mod: Mod, self: ModClass): readonly Problem[] {
  // All that could be said of a class that did not parse might follow from its syntax error.
  if (self.faults.length > 0) return [];
  // Generated script is checked at its source, but its names may still clash with the modder's.
  if (isGeneratedClass(mod, self))
    return amongChecks
      .filter(({ code }) => code === 'class-duplicate')
      .flatMap((check) => problemsBy(check, self, mod));
  const before = checked.get(self);
  const alone = before?.alone ?? aloneChecks.flatMap((check) => problemsBy(check, self, mod));
  const among =
    before?.among.map((verdict) =>
      stillHold(verdict.looks, mod) ? verdict : verdictBy(verdict.check, self, mod),
    ) ??
    amongChecks
      .map((check) => verdictBy(check, self, mod))
      .filter(({ problems, looks }) => problems.length + looks.length > 0);
  checked.set(self, { alone, among });

  const problems = [...alone, ...among.flatMap((verdict) => verdict.problems)];
  if (problems.length === 0) return problems;
  const silenced = silencesOf(mod, self).flatMap(({ codes, reason }) => (reason === '' ? [] : codes));
  return problems.filter(({ severity, code }) => severity === 'error' || !silenced.includes(code));
}

function asProblem(
  check: Pick<Check, 'code' | 'severity'>,
  { severity = check.severity, message, ...rest }: Report,
): Problem {
  return { code: check.code, severity, message, ...rest };
}

/** A function that several classes call brings its faults to each of them. */
function withoutRepeats(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ code, file, span, message }) => {
    const key = `${code} ${span?.start} ${span?.end} ${file}\n${message}`;
    return !seen.has(key) && seen.add(key);
  });
}

function byPlace(a: Problem, b: Problem): number {
  if (a.file === b.file) return a.line - b.line || (a.span?.start ?? 0) - (b.span?.start ?? 0);
  if (a.file === manifestPath || b.file === manifestPath) return a.file === manifestPath ? -1 : 1;
  return a.file < b.file ? -1 : 1;
}

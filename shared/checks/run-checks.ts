import { manifestPath } from '../mod/files.ts';
import type { Mod, ModClass } from '../mod/model.ts';
import { isGeneratedClass } from '../mod/events/outputs.ts';
import { isOutsidePath } from '../rules/generated.ts';
import { allChecks } from './all-checks.ts';
import type { Check, ClassCheck, Report } from './check.ts';
import { isSilencedInEvent } from './events/silence.ts';
import { perMod } from '../mod/per-mod.ts';
import type { Problem } from './problem.ts';
import { silencesOf } from './silence.ts';

const modChecks = [
  ...allChecks.filter((check) => check.on === 'mod'),
  ...allChecks.flatMap((check) => (check.inEvents ? { ...check, ...check.inEvents } : [])),
];
const classChecks = allChecks.filter((check) => check.on !== 'mod');
const aloneChecks = classChecks.filter(({ on }) => on === 'class');
const amongChecks = classChecks.filter(({ on }) => on === 'class-in-mod');

/** A class that an edit leaves alone keeps its identity, so a keystroke checks little more than one class. */
const checkedAlone = new WeakMap<ModClass, readonly Problem[]>();

/** Every problem of the mod that is not silenced: the manifest's first, then by file and place. */
export const runChecks: (mod: Mod) => readonly Problem[] = perMod((mod) => {
  const problems = [
    ...modChecks
      .flatMap((check) => Array.from(check.run(mod), (report) => asProblem(check, report)))
      .filter((problem) => !isSilencedInEvent(mod, problem)),
    ...mod.classes.flatMap((self) => checkClass(mod, self)),
  ];
  // A function from outside brings its faults to the class that calls it, but they are not the modder's to mend.
  return withoutRepeats(problems.filter(({ file }) => !isOutsidePath(file))).sort(byPlace);
});

function checkClass(mod: Mod, self: ModClass): readonly Problem[] {
  // All that could be said of a class that did not parse might follow from its syntax error.
  if (self.faults.length > 0) return [];
  const run = (check: ClassCheck): Problem[] =>
    Array.from(check.run(self, mod), (report) => asProblem(check, { class: self.name, ...report }));
  // Generated script is checked at its source, but its names may still clash with the modder's.
  if (isGeneratedClass(mod, self))
    return amongChecks.filter(({ code }) => code === 'class-duplicate').flatMap(run);
  const alone = checkedAlone.get(self) ?? aloneChecks.flatMap(run);
  checkedAlone.set(self, alone);

  const problems = [...alone, ...amongChecks.flatMap(run)];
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

import type { Unfixed } from '../../shared/checks/apply-fixes.ts';
import { baselineFile } from '../../shared/checks/baseline/baseline-file.ts';
import type { Problem } from '../../shared/checks/problem.ts';
import type { ContentType } from '../../shared/game/content-type.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { contentsOf } from '../../shared/workspace/content-order.ts';
import { annotation } from './annotations.ts';
import { counted, problemJson, problemLines } from './problem-text.ts';

/** What a run of `check` came to. */
export interface CheckReport {
  readonly mod: Mod;
  readonly problems: readonly Problem[];
  /** How many more the baseline accepts. */
  readonly accepted: number;
  /** Undefined without `--fix`. */
  readonly fixing: { readonly fixed: readonly Problem[]; readonly refused: readonly Unfixed[] } | undefined;
  readonly wroteBaseline: boolean;
}

/** What the modder made, so an event is one, however many classes are generated from it. */
function contentCounts(mod: Mod): (readonly [ContentType, number])[] {
  const contents = contentsOf(mod);
  return mod.profile.contentTypes.map((type) => [
    type,
    contents.filter((one) => one.type?.id === type.id).length,
  ]);
}

function summaryLines({ mod, problems, accepted, fixing, wroteBaseline }: CheckReport): string[] {
  const contents = contentCounts(mod).filter(([, count]) => count > 0);
  const kinds = contents.map(([{ label, plural }, count]) =>
    counted(count, label, plural).toLowerCase().replace(/\s+/g, ' '),
  );
  const classes = counted(
    contents.reduce((sum, [, count]) => sum + count, 0),
    'class',
    'classes',
  );
  const counts = ['error', 'warning', 'note'].flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : [counted(count, severity)];
  });
  const fixable = fixing ? 0 : problems.filter(({ fix }) => fix).length;
  const hasErrors = problems.some(({ severity }) => severity === 'error');
  const written =
    accepted > 0
      ? `${baselineFile.path} now accepts ${counted(accepted, 'problem')}.`
      : 'There is nothing to accept, so the mod has no baseline.';
  return [
    ...(wroteBaseline ? [`${written}${hasErrors ? ' Errors cannot be accepted.' : ''}`] : []),
    ...(kinds.length > 0 ? [`Content: ${kinds.join(', ')}.`] : []),
    [
      `Checked ${classes}: ${counts.join(', ') || (accepted > 0 ? 'no new problems' : 'no problems')}.`,
      ...(accepted > 0 && !wroteBaseline
        ? [`The baseline accepts ${accepted}${counts.length > 0 ? ' more' : ''}.`]
        : []),
      ...(fixable > 0 ? [`--fix would mend ${fixable}.`] : []),
    ].join(' '),
  ];
}

/** Each fix that was made or refused, as a note at its problem's place. */
function fixNotes({ fixing }: CheckReport): Problem[] {
  const note = ({ code, file, line }: Problem, message: string): Problem => ({
    code,
    file,
    line,
    message,
    severity: 'note',
  });
  return [
    ...(fixing?.fixed ?? []).map((problem) => note(problem, `fixed: ${problem.fix?.title}`)),
    ...(fixing?.refused ?? []).map(({ problem, reason }) => note(problem, `not fixed: ${reason}`)),
  ];
}

export function reportLines(report: CheckReport): string[] {
  return [
    ...fixNotes(report).map(({ file, line, message, code }) => `${file}:${line}: ${message} [${code}]`),
    ...report.problems.flatMap(problemLines),
    ...summaryLines(report),
  ];
}

export function reportAnnotations(root: string, report: CheckReport): string[] {
  return [
    ...[...report.problems, ...fixNotes(report)].map((problem) => annotation(root, problem, report.mod)),
    ...summaryLines(report),
  ];
}

export function reportJson({ mod, problems, accepted, fixing }: CheckReport): object {
  return {
    problems: problems.map(problemJson),
    counts: Object.fromEntries(contentCounts(mod).map(([{ id }, count]) => [id, count])),
    accepted,
    ...(fixing && {
      fixed: fixing.fixed.map(problemJson),
      refused: fixing.refused.map(({ problem, reason }) => ({ ...problemJson(problem), reason })),
    }),
  };
}

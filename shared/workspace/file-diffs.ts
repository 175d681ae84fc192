import type { ModFiles } from '../mod/files.ts';
import { isGeneratedPath } from '../rules/generated.ts';
import { changedPaths } from './file-versions.ts';
import { type LineChange, lineChanges, splitLines } from './text-changes.ts';

export interface DiffLine {
  readonly sign: ' ' | '-' | '+';
  /** Without its line end. */
  readonly text: string;
  /** Its number before and after, or that of the line which follows where it is not there. */
  readonly before: number;
  readonly after: number;
}

/** What a step does to one file. `from` is undefined for a new file, and `to` for a deleted one. */
export interface FileDiff {
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly isGenerated: boolean;
  readonly hunks: readonly (readonly DiffLine[])[];
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

/** New paths by old. A file counts as moved where its folder has lost only it, and gained only one. */
export function movedFiles(before: ModFiles, after: ModFiles): Map<string, string> {
  const changed = changedPaths(before, after);
  const lacking = (files: ModFiles, path: string): string[] =>
    changed.filter((one) => !files[one] && folderOf(one) === folderOf(path));
  return new Map(
    changed.flatMap((path) => {
      const [to, ...more] = after[path] ? [] : lacking(before, path);
      return to !== undefined && more.length === 0 && lacking(after, path).length === 1 ? [[path, to]] : [];
    }),
  );
}

/** A rename keeps every line in its place, however long the file. */
function changesBetween(old: readonly string[], next: readonly string[]): readonly LineChange[] {
  const inPlace = old.flatMap((line, index) =>
    line === next[index] ? [] : { index, removed: [line], added: next.slice(index, index + 1) },
  );
  return old.length === next.length && inPlace.length * 2 <= old.length ? inPlace : lineChanges(old, next);
}

function hunksOf(before: string, after: string, context: number): DiffLine[][] {
  const old = splitLines(before);
  const lines: DiffLine[] = [];
  const at = { before: 1, after: 1 };
  const put = (sign: DiffLine['sign'], texts: readonly string[]): void => {
    for (const text of texts) {
      lines.push({ sign, text: text.replace(/[\r\n]+$/, ''), ...at });
      if (sign !== '+') at.before++;
      if (sign !== '-') at.after++;
    }
  };
  for (const { index, removed, added } of changesBetween(old, splitLines(after))) {
    put(' ', old.slice(at.before - 1, index));
    put('-', removed);
    put('+', added);
  }
  put(' ', old.slice(at.before - 1));
  const hunks: DiffLine[][] = [];
  let last = -2;
  lines.forEach((line, i) => {
    if (lines.slice(Math.max(0, i - context), i + context + 1).every(({ sign }) => sign === ' ')) return;
    if (i > last + 1) hunks.push([]);
    hunks.at(-1)?.push(line);
    last = i;
  });
  return hunks;
}

/** The modder's own files first. `context` is how many unchanged lines stand on each side of a change. */
export function fileDiffs(before: ModFiles, after: ModFiles, context: number): FileDiff[] {
  const moves = movedFiles(before, after);
  const arrivals = new Set(moves.values());
  return changedPaths(before, after)
    .filter((path) => !arrivals.has(path))
    .sort()
    .map((path): FileDiff => {
      const to = moves.get(path) ?? path;
      return {
        from: before[path] && path,
        to: after[to] && to,
        isGenerated: isGeneratedPath(path),
        hunks: hunksOf(before[path]?.text ?? '', after[to]?.text ?? '', context),
      };
    })
    .sort((a, b) => Number(a.isGenerated) - Number(b.isGenerated));
}

/** As `git diff` would print it. */
export function unifiedDiff({ from, to, hunks }: FileDiff): string[] {
  const range = (hunk: readonly DiffLine[], side: 'before' | 'after', absent: string): string => {
    const count = hunk.filter(({ sign }) => sign !== absent).length;
    return `${(hunk[0]?.[side] ?? 1) - (count === 0 ? 1 : 0)},${count}`;
  };
  return [
    `--- ${from === undefined ? '/dev/null' : `a/${from}`}`,
    `+++ ${to === undefined ? '/dev/null' : `b/${to}`}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk, 'before', '+')} +${range(hunk, 'after', '-')} @@`,
      ...hunk.map(({ sign, text }) => sign + text),
    ]),
  ];
}

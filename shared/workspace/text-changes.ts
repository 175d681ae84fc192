import { diffIndices } from 'node-diff3';
import type { Splice } from '../script/span.ts';

/** Lines with their own ends, so that joining them gives the text back. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? [];
}

/** How many items all the sequences share at their start, and then at their end. */
export function sharedEnds(
  first: ArrayLike<string>,
  ...others: readonly ArrayLike<string>[]
): { readonly head: number; readonly tail: number } {
  const shortest = Math.min(first.length, ...others.map((other) => other.length));
  let head = 0;
  while (head < shortest && others.every((other) => other[head] === first[head])) head++;
  let tail = 0;
  while (
    head + tail < shortest &&
    others.every((other) => other[other.length - 1 - tail] === first[first.length - 1 - tail])
  ) {
    tail++;
  }
  return { head, tail };
}

/** Lines of the old text, from `index`, that gave way to others. */
export interface LineChange {
  readonly index: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** The comparison's time grows much faster than its input; past this many lines it would freeze the window. */
export const mostLinesCompared = 4000;

export function lineChanges(before: readonly string[], after: readonly string[]): readonly LineChange[] {
  const { head, tail } = sharedEnds(before, after);
  const removed = before.slice(head, before.length - tail);
  const added = after.slice(head, after.length - tail);
  if (Math.max(removed.length, added.length) > mostLinesCompared) return [{ index: head, removed, added }];
  return diffIndices(removed, added).map((hunk) => ({
    index: head + hunk.buffer1[0],
    removed: hunk.buffer1Content,
    added: hunk.buffer2Content,
  }));
}

/** Small splices, in order, that turn `before` into `after`. A cursor outside them need not move. */
export function textChanges(before: string, after: string): readonly Splice[] {
  const lines = splitLines(before);
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  return lineChanges(lines, splitLines(after)).map((change) => {
    const start = starts[change.index] ?? before.length;
    const removed = change.removed.join('');
    const added = change.added.join('');
    const { head, tail } = sharedEnds(removed, added);
    return {
      start: start + head,
      end: start + removed.length - tail,
      text: added.slice(head, added.length - tail),
    };
  });
}

/** A line in pieces, of which every second holds words that the other line lacks. */
export function changedWords(line: string, other: string): string[] {
  const [words = [], others = []] = [line, other].map((one) => one.match(/\w+|\s+|./gu) ?? []);
  const pieces: string[] = [];
  let at = 0;
  for (const { index, removed } of line === other ? [] : lineChanges(words, others)) {
    if (removed.length === 0) continue;
    pieces.push(words.slice(at, index).join(''), removed.join(''));
    at = index + removed.length;
  }
  return [...pieces, words.slice(at).join('')];
}

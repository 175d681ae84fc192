import { diff3Merge } from 'node-diff3';
import { sameVersion, type Version } from './file-versions.ts';
import { mostLinesCompared, sharedEnds, splitLines } from './text-changes.ts';

export type Side = 'mine' | 'theirs';

/** Lines that the studio and something outside it both changed, each in its own way. */
export interface Clash {
  /** Where it starts in the studio's text, counted from 1. */
  readonly line: number;
  readonly mine: string;
  readonly theirs: string;
}

/** Where there are clashes, each side's result settles them its way, and keeps every other change of both. */
export interface Merged extends Readonly<Record<Side, Version>> {
  readonly clashes: readonly Clash[];
}

function pick<T>(base: T, mine: T, theirs: T): T | undefined {
  if (mine === base) return theirs;
  return theirs === base || theirs === mine ? mine : undefined;
}

/** The words and the line end are merged apart, since an editor may convert the ends of a whole file. */
function mergeLine(base: string, mine: string, theirs: string): string | undefined {
  const words = (line: string): string => line.replace(/[\r\n]+$/, '');
  const end = (line: string): string => line.slice(words(line).length);
  const merged = pick(words(base), words(mine), words(theirs));
  return merged === undefined ? undefined : merged + (pick(end(base), end(mine), end(theirs)) ?? end(theirs));
}

/** diff3 calls changes to neighbouring lines a conflict. Where no line came or went, each is merged alone. */
function mergeRegion(base: string[], mine: string[], theirs: string[], line: number): (string | Clash)[] {
  if (base.length !== mine.length || base.length !== theirs.length) {
    return [{ line, mine: mine.join(''), theirs: theirs.join('') }];
  }
  // A line of the base that turns up at another place means that they have shifted after all.
  const shifted = [mine, theirs].some((side) =>
    side.some((text, i) => text !== base[i] && base.includes(text)),
  );
  if (shifted) return [{ line, mine: mine.join(''), theirs: theirs.join('') }];
  return base.map((old, i) => {
    const sides = { mine: mine[i] ?? '', theirs: theirs[i] ?? '' };
    return mergeLine(old, sides.mine, sides.theirs) ?? { line: line + i, ...sides };
  });
}

function mergeText(baseText: string, myText: string, theirText: string): (string | Clash)[] {
  const [base, mine, theirs] = [splitLines(baseText), splitLines(myText), splitLines(theirText)];
  const { head, tail } = sharedEnds(base, mine, theirs);
  const middle = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  const [o, a, b] = [middle(base), middle(mine), middle(theirs)];
  const parts =
    Math.max(o.length, a.length, b.length) > mostLinesCompared
      ? mergeRegion(o, a, b, head + 1)
      : diff3Merge(a, o, b).flatMap(({ ok = [], conflict }) =>
          conflict ? mergeRegion(conflict.o, conflict.a, conflict.b, head + conflict.aIndex + 1) : ok,
        );
  return [...base.slice(0, head), ...parts, ...base.slice(base.length - tail)];
}

/** Joins the studio's version of a file with the one on disk, both made from `base`. */
export function mergeVersions(base: Version, mine: Version, theirs: Version): Merged {
  if (sameVersion(base, mine)) return { mine: theirs, theirs, clashes: [] };
  if (sameVersion(base, theirs) || sameVersion(mine, theirs)) return { mine, theirs: mine, clashes: [] };
  if (base === undefined || mine === undefined || theirs === undefined) {
    return { mine, theirs, clashes: [{ line: 1, mine: mine?.text ?? '', theirs: theirs?.text ?? '' }] };
  }
  const parts = mergeText(base.text, mine.text, theirs.text);
  const encoding = pick(base.encoding, mine.encoding, theirs.encoding) ?? theirs.encoding;
  const settled = (side: Side): Version => ({
    text: parts.map((part) => (typeof part === 'string' ? part : part[side])).join(''),
    encoding,
  });
  return {
    mine: settled('mine'),
    theirs: settled('theirs'),
    clashes: parts.filter((part) => typeof part !== 'string'),
  };
}

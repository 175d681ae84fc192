import type { Supplied } from '../../../rules/binding-code.ts';
import type { Sighting } from '../usage/sighting.ts';

/** Code for an empty binding, made of names that installed scripts use. */
export interface Proposal {
  readonly code: string;
  /** The type bindings that it rests on and that are empty. Accepting it binds them too. */
  readonly also: Supplied;
  /** The first few places that it was read from. */
  readonly seen: readonly Sighting[];
  /** How many there are in all. */
  readonly count: number;
  /** What could not be told from the scripts, as sentences. */
  readonly doubts: readonly string[];
}

/** One place's case for some code. */
export interface Candidate {
  readonly code: string;
  /** About 1 for a name and types that fit exactly. */
  readonly score: number;
  readonly doubts: readonly string[];
  readonly also?: Supplied;
  readonly seen: () => Sighting;
}

export const mostProposed = 5;
const mostSightings = 3;

/** The best first. Of equal ones, that which more places agree on. */
export function ranked(candidates: readonly Candidate[]): Proposal[] {
  const byCode = new Map<string, [Candidate, ...Candidate[]]>();
  for (const one of candidates.toSorted((a, b) => b.score - a.score))
    if (!byCode.get(one.code)?.push(one)) byCode.set(one.code, [one]);
  return [...byCode.values()]
    .sort((a, b) => b[0].score - a[0].score || b.length - a.length)
    .slice(0, mostProposed)
    .map((all) => {
      const [{ code, doubts, also = {} }] = all;
      const places = all.slice(0, mostSightings).map(({ seen }) => seen());
      const seen = [...new Map(places.map((place) => [`${place.line} ${place.file}`, place])).values()];
      return { code, also, seen, count: all.length - places.length + seen.length, doubts };
    });
}

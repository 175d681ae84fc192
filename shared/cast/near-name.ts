import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearName(typed: string, candidates: readonly string[]): string | undefined {
  const allowed = typed.length > 5 ? 2 : 1;
  return candidates
    .map((name) => ({ name, slips: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ slips }) => slips <= allowed)
    .toSorted((a, b) => a.slips - b.slips)[0]?.name;
}

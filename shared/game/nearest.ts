import { distance } from 'fastest-levenshtein';

/** The name that `typed` is most likely a slip for. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const apart = distance(typed.toLowerCase(), name.toLowerCase());
    if (apart < least) [best, least] = [name, apart];
  }
  return best;
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean ${name}?`;
}

function sortedLetters(word: string): string {
  return word.split('').sort().join('');
}

function slips(a: string, b: string): number {
  const edits = distance(a, b);
  // Two letters swapped are one slip of the fingers, though two edits.
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The known name that `name` is probably a slip for. Strict, because `check --fix` acts on it. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = name.length < 9 ? 2 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const count = slips(name.toLowerCase(), candidate.toLowerCase());
    if (count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

import type { Outcome } from '../../engine/outcome.ts';
import { type Dice, noDice } from '../../engine/surroundings.ts';

/** Enough for eight rolls that all count, or for a long row in which the first success decides. */
const mostPaths = 256;

const tooMany = {
  known: false,
  reason: 'It rolls the dice too often for its odds to be worked out.',
} as const;

/**
 * The exact odds that a run gives true, from running it once for each way that its rolls can fall. They are
 * 0 only if no roll makes it true, and 1 only if every roll does. A number drawn at random stays unknown.
 */
export function oddsOf(run: (dice: Dice) => Outcome<boolean>): Outcome<number> {
  const waiting: (readonly boolean[])[] = [[]];
  const seen = { odds: 0, holds: false, fails: false };
  for (const fixed of waiting) {
    const rolls: boolean[] = [];
    let weight = 1;
    const below = (odds: number): boolean => {
      if (odds >= 1 || !(odds > 0)) return odds >= 1;
      if (rolls.length >= fixed.length && waiting.length <= mostPaths) waiting.push([...rolls, false]);
      const success = fixed[rolls.length] ?? true;
      rolls.push(success);
      weight *= success ? odds : 1 - odds;
      return success;
    };
    const outcome = run({ roll: noDice.roll, below });
    if (waiting.length > mostPaths) return tooMany;
    if (!outcome.known) return outcome;
    seen[outcome.value ? 'holds' : 'fails'] = true;
    if (outcome.value) seen.odds += weight;
  }
  if (!seen.holds || !seen.fails) return { known: true, value: seen.holds ? 1 : 0 };
  // Rounding must not turn a chance into a certainty.
  return { known: true, value: Math.min(Math.max(seen.odds, Number.MIN_VALUE), 1 - Number.EPSILON) };
}

export type Truth = 'true' | 'false' | 'chance' | 'unknown';

export function truthOf(odds: Outcome<number>): Truth {
  if (!odds.known) return 'unknown';
  return odds.value === 1 ? 'true' : odds.value === 0 ? 'false' : 'chance';
}

/** For odds between 0 and 1, which never read as either. */
export function oddsText(odds: number): string {
  if (odds < 1e-8) return 'under 0.000001%';
  const percent = Number((odds * 100).toPrecision(3));
  return percent < 100 ? `${percent}%` : 'over 99.9%';
}

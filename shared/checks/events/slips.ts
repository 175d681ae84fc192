import { nearMiss } from '../../game/nearest.ts';

/** What the names of one series share: `raid1` and `raid2`, `end_a` and `end_b`, or `EndA` and `EndB`. */
function seriesOf(name: string): string {
  return name.replace(/\d+|_[A-Za-z]$|(?<=[a-z])[A-Z]$/g, '').toLowerCase();
}

/** The name that was plainly meant. A fix must not lead to a sibling, or choose between two. */
export function plainlyMeant(typed: string, known: readonly string[]): string | undefined {
  const near = [...new Set(known)].filter((name) => name !== typed && nearMiss(typed, [name]) !== undefined);
  const [meant, another] = near;
  if (meant === undefined || another !== undefined) return undefined;
  if (meant.toLowerCase() === typed.toLowerCase()) return meant;
  const isSibling =
    seriesOf(meant) === seriesOf(typed) || meant.replace(/\D/g, '') !== typed.replace(/\D/g, '');
  return isSibling || typed.length < 3 ? undefined : meant;
}

import { signedText } from '../../../../shared/cast/number-text.ts';
import type { Turn } from '../../../../shared/play/playthrough.ts';
import type { Entry } from '../../../../shared/play/trace.ts';
import { rounded } from '../../../../shared/play/wording.ts';

export interface TraceTurn extends Turn {
  readonly index: number;
  /** How many earlier entries there was no room for. */
  readonly omitted: number;
}

const isFlow = ({ kind }: Entry): boolean => kind === 'page' || kind === 'popup' || kind === 'option';

/** The latest turn first, with no more than `room` entries in all. */
export function traceTurns(turns: readonly Turn[], withFlow: boolean, room: number): TraceTurn[] {
  const shown: TraceTurn[] = [];
  let left = room;
  for (const [index, { input, entries }] of [...turns.entries()].reverse()) {
    if (left <= 0) break;
    const all = withFlow ? entries : entries.filter((entry) => !isFlow(entry));
    const kept = all.slice(-left);
    left -= Math.max(1, kept.length);
    shown.push({ index, input, entries: kept, omitted: all.length - kept.length });
  }
  return shown;
}

/** Such as "+150", where a number has changed. */
export function differenceOf(entry: Entry): string | undefined {
  if (!('before' in entry) || typeof entry.before !== 'number' || typeof entry.after !== 'number')
    return undefined;
  const difference = rounded(entry.after - entry.before);
  return difference === 0 ? undefined : signedText(difference);
}

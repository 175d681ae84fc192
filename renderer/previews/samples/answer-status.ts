import type { Outcome } from '../../../shared/engine/outcome.ts';
import { oddsText } from '../../../shared/cast/reasons/odds.ts';
import type { Status } from '../cast/status.ts';

/** The odds of a yes, in the words of one method. */
export function answerStatus(odds: Outcome<number>, yes: string, no: string): Status {
  if (!odds.known) return { tone: 'unknown', text: 'Unknown', unknown: odds };
  if (odds.value === 0) return { tone: 'bad', text: no };
  return { tone: 'good', text: odds.value === 1 ? yes : `${yes}, ${oddsText(odds.value)} of the time` };
}

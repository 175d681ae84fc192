import { builtEvent } from '../../../../shared/mod/events/built.ts';
import { queueOf } from '../../../../shared/play/inspect.ts';
import type { Playthrough } from '../../../../shared/play/playthrough.ts';
import { eventLabel } from './names.ts';
import { titledQueued } from './titled.ts';

function headingOf({ turns, play, origin }: Playthrough): string {
  const { input, entries = [] } = turns.at(-1) ?? {};
  if (!input) return 'rolls' in origin ? 'No popup is open' : 'Nothing has happened yet';
  const ended = entries.findLast((entry) => entry.kind === 'finish');
  if (ended && input.do !== 'wait') return `${eventLabel(play.mod, ended.event)} has ended`;
  return input.do === 'wait' && input.days === undefined
    ? 'Ten years passed with no popup'
    : 'No popup is open';
}

/** What to say while no popup is open. */
export function outlookOf(playthrough: Playthrough): { readonly heading: string; readonly next: string } {
  const [soonest] = queueOf(playthrough.play)
    .filter(({ kind, event }) => kind !== 'lapse' && builtEvent(playthrough.play.mod, event))
    .sort((a, b) => a.due - b.due);
  return {
    heading: headingOf(playthrough),
    next: soonest ? titledQueued(playthrough.play.mod, soonest) : 'No follow-up is queued.',
  };
}

import { reachable } from '../../../../shared/events/graph.ts';
import { eventPath, triggerOf } from '../../../../shared/events/schema/event.ts';
import { eventsOf } from '../../../../shared/mod/events/built.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import { queueOf } from '../../../../shared/play/inspect.ts';
import type { Playthrough, Replay } from '../../../../shared/play/playthrough.ts';

/** The events that this one starts: as a follow-up, by a signal, or by opening or finishing. */
export function sequelsOf(mod: Mod, name: string): string[] {
  const { built, uses } = eventsOf(mod);
  const own = uses.filter(({ file }) => file === eventPath(name));
  return built.flatMap((other) => {
    const { on, event, signal } = triggerOf(other.document);
    const isFollowed = own.some(
      (use) =>
        (use.kind === 'follows' && use.name === other.name) ||
        (use.kind === 'signal' && on === 'signal' && use.name === signal?.toLowerCase()),
    );
    return isFollowed || ((on === 'opened' || on === 'finished') && event === name) ? other.name : [];
  });
}

function begunIn({ trace, play }: Playthrough): string[] {
  return [
    ...trace.flatMap((entry) => (entry.kind === 'begin' ? entry.event : [])),
    ...(play.open ? [play.open.view.event] : []),
  ];
}

/**
 * Whether an event is of the story being played, or has its popup open. One that was merely drawn on the way is not,
 * since any new event may be drawn when the steps are replayed.
 */
export function isPartOf({ playthrough, diverged }: Replay, opening: string, name: string): boolean {
  const { play, inputs } = playthrough;
  const starts = [
    opening,
    ...inputs.flatMap((input) => (input.do === 'start' ? input.event : [])),
    ...queueOf(play).flatMap(({ kind, event }) => (kind === 'lapse' ? [] : event)),
    ...(play.open && !diverged ? [play.open.view.event] : []),
  ];
  return reachable(starts, (one) => sequelsOf(play.mod, one)).has(name);
}

/** The event to explain first: the selected one, or, once that has fired, a sequel of it that has not. */
export function eventToExplain(playthrough: Playthrough, selected: string): string {
  const begun = begunIn(playthrough);
  if (!begun.includes(selected)) return selected;
  return sequelsOf(playthrough.play.mod, selected).find((name) => !begun.includes(name)) ?? selected;
}

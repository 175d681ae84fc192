import { reachable } from '../../../../shared/events/graph.ts';
import { eventPath, triggerOf } from '../../../../shared/events/schema/event.ts';
import { eventsOf } from '../../../../shared/mod/events/built.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import type { Playthrough } from '../../../../shared/play/playthrough.ts';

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

/** Whether an event has a part in a playthrough, or may yet follow from one that has. */
export function isPartOf(playthrough: Playthrough, opening: string, name: string): boolean {
  const { mod } = playthrough.play;
  return reachable([opening, ...begunIn(playthrough)], (one) => sequelsOf(mod, one)).has(name);
}

/** The event to explain first: the selected one, or, once that has fired, a sequel of it that has not. */
export function eventToExplain(playthrough: Playthrough, selected: string): string {
  const begun = begunIn(playthrough);
  if (!begun.includes(selected)) return selected;
  return sequelsOf(playthrough.play.mod, selected).find((name) => !begun.includes(name)) ?? selected;
}

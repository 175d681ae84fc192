import { linksOf, reachable } from '../../../../shared/events/graph.ts';
import { eventNameOf } from '../../../../shared/events/schema/event.ts';
import { builtEvent, eventsOf } from '../../../../shared/mod/events/built.ts';
import type { Playthrough } from '../../../../shared/play/playthrough.ts';

/** A sentence for each greyed or hidden option that stood before an unreached page which starts this event. */
export function barredWays({ play, trace }: Playthrough, name: string): string[] {
  if (trace.some((entry) => (entry.kind === 'begin' || entry.kind === 'queue') && entry.event === name))
    return [];
  const sentences = eventsOf(play.mod).uses.flatMap(({ kind, name: started, file, path }) => {
    const sender =
      kind === 'follows' && started === name ? builtEvent(play.mod, eventNameOf(file) ?? '') : undefined;
    const goal = path[0] === 'pages' ? sender?.document.pages[Number(path[1])]?.id : undefined;
    if (!sender || goal === undefined) return [];
    const views = trace.flatMap((entry) =>
      entry.kind === 'popup' && entry.view.event === sender.name ? entry.view : [],
    );
    const latest = new Map(views.map((view) => [view.page, view]));
    if (latest.has(goal)) return [];
    const links = linksOf(sender, play.program.realm.story);
    const next = (page: string): string[] => links.flatMap(({ from, to }) => (from === page && to) || []);
    return links.flatMap(({ from = '', option, to }) => {
      const barred = latest.get(from)?.options.find(({ id, enabled }) => id === option && !enabled);
      if (!barred || to === undefined || !reachable([to], next).has(goal)) return [];
      return `The way there is “${barred.text}”, which was ${barred.shown ? `greyed: ${barred.reason.replace(/\.$/, '')}` : 'hidden'}.`;
    });
  });
  return [...new Set(sentences)];
}

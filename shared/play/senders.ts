import type { BuiltEvent } from '../events/build.ts';
import { linksOf, reachable } from '../events/graph.ts';
import { eventNameOf, triggerOf } from '../events/schema/event.ts';
import type { Use } from '../events/script/pen.ts';
import { eventsOf } from '../mod/events/built.ts';
import type { Play } from './state.ts';
import type { Entry, OptionView, PopupView } from './trace.ts';

function fateOf({ enabled, shown, reason }: OptionView): string {
  if (enabled) return 'was not chosen';
  return shown ? `was greyed: ${reason.replace(/\.$/, '')}` : 'was hidden';
}

/** The greyed or hidden options that stood before a page. `latest` is how each page was last shown. */
function barredWays(
  { program }: Play,
  sender: BuiltEvent,
  latest: ReadonlyMap<string, PopupView>,
  goal: string,
): string[] {
  const links = linksOf(sender, program.realm.story);
  const next = (page: string): string[] => links.flatMap(({ from, to }) => (from === page && to) || []);
  return links.flatMap(({ from = '', option, to }) => {
    const barred = latest.get(from)?.options.find(({ id, enabled }) => id === option && !enabled);
    return barred && to !== undefined && reachable([to], next).has(goal)
      ? `The way there is “${barred.text || barred.id}”, which ${fateOf(barred)}.`
      : [];
  });
}

function sentencesOn(play: Play, trace: readonly Entry[], { file, path }: Use): string[] {
  const sender = play.program.events.find(({ name }) => name === eventNameOf(file));
  if (!sender) return ['A named effect or shared option starts it.'];
  const page = path[0] === 'pages' ? sender.document.pages[Number(path[1])] : undefined;
  const option = path[2] === 'options' ? page?.options?.[Number(path[3])] : undefined;
  const place = `${option ? `the option “${option.text ?? option.id}” on ` : ''}${page ? `the page ${page.id} of ` : ''}${sender.name}`;
  const mine = trace.filter(
    (entry) => ('view' in entry ? entry.view.event : 'event' in entry && entry.event) === sender.name,
  );
  const views = mine.flatMap((entry) => (entry.kind === 'popup' ? entry.view : []));
  const latest = new Map(views.map((view) => [view.page, view]));
  const view = page && latest.get(page.id)?.options.find(({ id }) => id === option?.id);
  const wasChosen = mine.some(
    (entry) => entry.kind === 'option' && entry.page === page?.id && entry.option === option?.id,
  );
  const wasReached = mine.some((entry) =>
    page ? entry.kind === 'page' && entry.page === page.id : entry.kind === 'begin',
  );
  if (!wasReached)
    return [
      `It is started by ${place}, which has not been reached.`,
      ...(page ? barredWays(play, sender, latest, page.id) : []),
    ];
  const fate = !view || wasChosen ? 'was reached without its effect being run' : fateOf(view);
  return [`It is started by ${place}, which ${fate}.`];
}

/** What became of each place that would have started the event, as a follow-up or by a signal. */
export function senderSentences(
  play: Play,
  trace: readonly Entry[],
  { name, document }: BuiltEvent,
): string[] {
  const { on, signal } = triggerOf(document);
  const senders = eventsOf(play.mod).uses.filter(
    (use) =>
      (use.kind === 'follows' && use.name === name) ||
      (use.kind === 'signal' && on === 'signal' && use.name === signal?.toLowerCase()),
  );
  return [...new Set(senders.flatMap((use) => sentencesOn(play, trace, use)))];
}

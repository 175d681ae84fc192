import { type At, cycleFrom, offersOf, reachable, topOf, within } from '../../events/graph.ts';
import type { Page } from '../../events/schema/page.ts';
import { mostSteps } from '../../events/script/pages.ts';
import type { Pen } from '../../events/script/pen.ts';
import { rollsDice } from '../../rules/satisfy.ts';
import { check } from '../check.ts';
import { withEvent } from './example.ts';
import { eventPens, isWithin, onEach, perPen } from './pens.ts';
import { reportAt } from './places.ts';
import { canBeTaken, type Way, waysOf } from './routes.ts';
import { endlessFollowUps } from './starts.ts';

/** The start as a source, and the end as a target. No page has this id. */
export const outside = '';

interface Flow {
  readonly ways: readonly Way[];
  /** Without the branches that are never taken. */
  readonly live: readonly Way[];
  /** Where each page's live ways lead. A link to no page counts as an end. */
  readonly next: (id: string) => readonly string[];
  readonly pages: ReadonlyMap<string, { readonly page: Page; readonly at: At }>;
}

export function targetsBy(ways: readonly Way[], isPage: (id: string) => boolean): (id: string) => string[] {
  const targets = new Map<string, string[]>();
  for (const { from = outside, to = outside } of ways)
    targets.set(from, [...(targets.get(from) ?? []), isPage(to) ? to : outside]);
  return (id) => targets.get(id) ?? [];
}

export const flowOf = perPen((pen: Pen): Flow => {
  const pages = new Map(
    pen.event.document.pages.map((page, i) => [page.id, { page, at: within(topOf(pen.event), 'pages', i) }]),
  );
  const ways = waysOf(pen);
  // Where no weight is above 0, the event ends.
  const live = ways.flatMap((way): Way | [] => {
    const { routed } = way;
    if (!routed || canBeTaken(pen, routed.placed, routed.branch)) return way;
    const { placed } = routed;
    const isSpent = placed.route.branches.every((_one, i) => !canBeTaken(pen, placed, i));
    return placed.route.by === 'weight' && isSpent ? { ...way, to: undefined } : [];
  });
  return { ways, live, pages, next: targetsBy(live, (id) => pages.has(id)) };
});

/** Its pages are told apart, and were written. */
export function isWritten(pen: Pen): boolean {
  return pen.marks.size > 0;
}

/** The pages from which none of `goals` can be reached. */
function cutOff({ pages, next }: Flow, goals: readonly string[]): Set<string> {
  const sources = new Map<string, string[]>();
  for (const id of pages.keys()) for (const to of next(id)) sources.set(to, [...(sources.get(to) ?? []), id]);
  const linked = reachable([outside, ...goals], (id) => sources.get(id) ?? []);
  return new Set([...pages.keys()].filter((id) => !linked.has(id)));
}

function endlessSilence(flow: Flow): Set<string> {
  return cutOff(
    flow,
    [...flow.pages].flatMap(([id, { page }]) => (page.silent ? [] : id)),
  );
}

export const eventNoExit = check({
  code: 'event-no-exit',
  severity: 'error',
  when: 'A player can reach pages from which nothing leads to an end. A warning where they can defer.',
  on: 'mod',
  failing: withEvent({
    pages: [
      { id: 'ask', next: 'again' },
      { id: 'again', next: 'ask' },
    ],
  }),
  passing: withEvent({ pages: [{ id: 'ask', options: [{ id: 'again', next: 'ask' }, { id: 'leave' }] }] }),
  run: onEach(eventPens, function* (pen, mod) {
    if (!isWritten(pen)) return;
    const flow = flowOf(pen, mod);
    const { next, pages } = flow;
    const deferring = [...pages].flatMap(([id, { page, at }]) =>
      offersOf(page, at, pen.realm.story).some(({ option }) => option.answer === 'defer') ? id : [],
    );
    const trapped = cutOff(flow, [...endlessSilence(flow)]);
    // The last that is reached lies in the trap itself, and not on the way there.
    const last = [...reachable([outside], next)].findLast((id) => trapped.has(id));
    if (last === undefined) return;
    const trap = reachable([last], next);
    const [first, ...others] = [...pages].filter(([id]) => trap.has(id));
    if (!first) return;
    const names = [first, ...others].map(([id]) => `“${id}”`).join(', ');
    const cause = `Nothing leads from ${names} to an end`;
    yield deferring.some((id) => trap.has(id))
      ? {
          ...reportAt(
            mod,
            within(first[1].at, 'id'),
            `${cause}, so the player can only put it off for ever.`,
          ),
          severity: 'warning',
        }
      : reportAt(
          mod,
          within(first[1].at, 'id'),
          `${cause}, so the player can never close the event. Add an option that leads nowhere.`,
        );
  }),
});

/** Whether a second round may go another way than the first. */
function varies(pen: Pen, { page, at }: { readonly page: Page; readonly at: At }): boolean {
  const rolls = pen.readings.some(
    (one) => (isWithin(one, at) || one.path[0] === 'conditions') && rollsDice(one.rule),
  );
  return rolls || page.route?.by === 'weight' || !!page.enter?.length || !!page.leave?.length;
}

const silentLoops = onEach(eventPens, function* (pen, mod) {
  if (!isWritten(pen)) return;
  const flow = flowOf(pen, mod);
  const { pages, next } = flow;
  const silentNext = (id: string): string[] => next(id).filter((to) => pages.get(to)?.page.silent);
  const [endless, told] = [endlessSilence(flow), new Set<string>()];
  for (const [id, { page, at }] of pages) {
    const path = page.silent && !told.has(id) ? cycleFrom(id, silentNext) : undefined;
    if (!path) continue;
    const loop = [...reachable([id], silentNext)].filter((one) => reachable([one], silentNext).has(id));
    for (const one of loop) told.add(one);
    const [severity, outcome] = endless.has(id)
      ? (['error', 'and nothing leads out'] as const)
      : [...pages].some(([one, placed]) => loop.includes(one) && varies(pen, placed))
        ? (['note', `and the event fails if that takes more than ${mostSteps} steps`] as const)
        : (['warning', 'and change nothing, so whoever goes round once never gets out'] as const);
    yield {
      ...reportAt(mod, within(at, 'id'), `Silent pages go round, ${outcome}: ${path.join(' → ')}.`),
      severity,
    };
  }
});

export const autoLoop = check({
  code: 'auto-loop',
  severity: 'error',
  when: 'Silent pages, or events that follow each other at once, go round with no way out; shows the path. With a way out it is a note, or a warning if nothing in the loop changes.',
  on: 'mod',
  failing: withEvent({
    pages: [
      { id: 'ping', silent: true, next: 'pong' },
      { id: 'pong', silent: true, next: 'ping' },
    ],
  }),
  passing: withEvent({
    pages: [
      { id: 'ping', silent: true, next: 'pong' },
      { id: 'pong', options: [{ id: 'again', next: 'ping' }, { id: 'leave' }] },
    ],
  }),
  run: (mod) => [...silentLoops(mod), ...endlessFollowUps(mod)],
});

export const pageUnreachable = check({
  code: 'page-unreachable',
  severity: 'warning',
  when: 'No link leads from the start to a page.',
  on: 'mod',
  failing: withEvent({ pages: [{ id: 'start' }, { id: 'end' }] }),
  passing: withEvent({ pages: [{ id: 'start', next: 'end' }, { id: 'end' }] }),
  run: onEach(eventPens, function* (pen, mod) {
    const { ways, pages } = flowOf(pen, mod);
    // A misspelt link is reported by itself, and may well mean the page that seems cut off.
    if (!isWritten(pen) || ways.some(({ to }) => to !== undefined && !pages.has(to))) return;
    const reached = reachable(
      [outside],
      targetsBy(ways, (id) => pages.has(id)),
    );
    for (const [id, { at }] of pages)
      if (!reached.has(id))
        yield reportAt(
          mod,
          within(at, 'id'),
          `Nothing leads from the start to the page “${id}”, so no player sees it.`,
        );
  }),
});

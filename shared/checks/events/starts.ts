import { type At, cycleFrom, startOf, topOf, within } from '../../events/graph.ts';
import { triggerOf } from '../../events/schema/event.ts';
import type { Pen } from '../../events/script/pen.ts';
import { postedTopic, topicOf } from '../../events/script/plan.ts';
import { slotKey } from '../../events/script/posts.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import type { Report } from '../check.ts';
import { eventPens, perPen } from './pens.ts';
import { reportAt } from './places.ts';

/** One way in which an event starts others. */
export interface Start {
  readonly by: Pen;
  readonly topic: string;
  /** The slots that it hands on, as `character.governor`. */
  readonly hands: readonly string[];
  /** Of a follow-up. */
  readonly at?: At | undefined;
}

const postsOf = perPen((by): Start[] => {
  const { name, document } = by.event;
  const own = (document.slots ?? []).map(slotKey);
  return [
    ...(['opened', 'finished'] as const).map((kind) => ({ by, topic: topicOf(kind, name), hands: own })),
    ...by.uses.flatMap((use) => {
      const { kind, hands = [] } = use;
      if (kind === 'signal') return { by, topic: topicOf(kind, use.name), hands };
      return kind === 'follows' ? { by, topic: topicOf('follow', use.name), hands, at: use } : [];
    }),
  ];
});

function topicsHeard({ event: { name, document } }: Pen): string[] {
  return [topicOf('follow', name), postedTopic(document) ?? []].flat();
}

interface Starts {
  readonly into: (pen: Pen) => readonly Start[];
  readonly from: (pen: Pen) => readonly Pen[];
}

export const startsOf: (mod: Mod) => Starts = perMod((mod) => {
  const [posts, hearers] = [new Map<string, Start[]>(), new Map<string, Pen[]>()];
  for (const pen of eventPens(mod)) {
    for (const post of postsOf(pen, mod)) posts.set(post.topic, [...(posts.get(post.topic) ?? []), post]);
    for (const topic of topicsHeard(pen)) hearers.set(topic, [...(hearers.get(topic) ?? []), pen]);
  }
  return {
    into: (pen) => topicsHeard(pen).flatMap((topic) => posts.get(topic) ?? []),
    from: (pen) => postsOf(pen, mod).flatMap(({ topic }) => hearers.get(topic) ?? []),
  };
});

/** Whether the game starts it, with no other event's help. */
export function startsItself({ event: { document } }: Pen): boolean {
  const { on } = triggerOf(document);
  return on === 'periodic'
    ? document.weight !== 0
    : on !== 'follow_up' && postedTopic(document) === undefined;
}

/** What it is certain to post whenever it is offered, before any player is asked. */
const certainTopics = perPen(({ event: { name, document } }): string[] => {
  const { disabled, when, times, cooldown, firstDay, lastDay, onePer, route, slots = [], pages } = document;
  const isGated = [
    disabled,
    when,
    times,
    cooldown,
    firstDay,
    lastDay,
    onePer,
    route,
    triggerOf(document).filter,
  ].some(Boolean);
  if (isGated || slots.some(({ where }) => where)) return [];
  const topics = [topicOf('opened', name)];
  const ids = new Set([startOf(document)]);
  for (const id of ids) {
    const {
      silent,
      enter = [],
      leave = [],
      route: onward,
      next,
    } = pages.find((page) => page.id === id) ?? {};
    for (const effect of [...enter, ...(silent ? leave : [])]) {
      if (effect.do === 'death') return [];
      if (effect.do === 'signal') topics.push(topicOf('signal', effect.name ?? ''));
      if (effect.do === 'follow_up' && !effect.after && !effect.until && !effect.key)
        topics.push(topicOf('follow', effect.event ?? ''));
    }
    if (silent && !onward && next) ids.add(next);
    else if (silent && !onward) topics.push(topicOf('finished', name));
  }
  return topics;
});

/** Events that start each other at once and without fail. */
export function* endlessFollowUps(mod: Mod): Iterable<Report> {
  const pens = new Map(eventPens(mod).map((pen) => [pen.event.name, pen]));
  const next = (name: string): string[] => {
    const pen = pens.get(name);
    const topics = pen ? certainTopics(pen, mod) : [];
    const started = pen && topics.length > 0 ? startsOf(mod).from(pen) : [];
    return started.flatMap((other) =>
      topicsHeard(other).some((topic) => topics.includes(topic)) ? other.event.name : [],
    );
  };
  const told = new Set<string>();
  for (const [name, { event }] of pens) {
    const path = told.has(name) ? undefined : cycleFrom(name, next);
    if (!path) continue;
    for (const one of path) told.add(one);
    yield reportAt(
      mod,
      within(topOf(event), 'trigger'),
      `Events start each other at once, and nothing stops them: ${path.join(' → ')}. Add a delay or a limit.`,
    );
  }
}

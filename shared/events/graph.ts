import type { EventDocument } from './schema/event.ts';
import { eventPath } from './schema/event.ts';
import type { Option, Page, Route } from './schema/page.ts';
import { byName, type Story, storyPath } from './schema/story.ts';

export type Path = readonly (string | number)[];

/** A place in an event's file, or in the story's. */
export interface At {
  readonly file: string;
  readonly path: Path;
}

export function within({ file, path }: At, ...steps: Path): At {
  return { file, path: [...path, ...steps] };
}

/** An event, by its class name. */
export interface NamedEvent {
  readonly name: string;
  readonly document: EventDocument;
}

export function topOf({ name }: Pick<NamedEvent, 'name'>): At {
  return { file: eventPath(name), path: [] };
}

/** An option as a page offers it. */
export interface Offer {
  /** Unique on its page. One from a shared set starts with the set's name. */
  readonly id: string;
  readonly option: Option;
  readonly at: At;
  /** The page's condition for a shared set. */
  readonly setCondition?: { readonly when: string | undefined; readonly at: At };
  /** It is a notice's only button, and stands in no file. */
  readonly isImplied?: boolean;
}

/** What a player can choose on a page. A notice has one button, which leads where the page does. */
export function offersOf(page: Page, at: At, story: Story): Offer[] {
  if (page.silent) return [];
  const own = (page.options ?? []).map((option, i) => ({
    id: option.id,
    option,
    at: within(at, 'options', i),
  }));
  const shared = (page.optionSets ?? []).flatMap(({ name, when }, i) => {
    const set = byName(story.optionSets, name);
    const setAt = { file: storyPath, path: ['optionSets', set ? (story.optionSets?.indexOf(set) ?? 0) : 0] };
    return (set?.options ?? []).map((option, j) => ({
      id: `${set?.name}_${option.id}`,
      option,
      at: within(setAt, 'options', j),
      setCondition: { when, at: within(at, 'optionSets', i, 'when') },
    }));
  });
  const notice = { id: 'continue', text: 'Continue', route: page.route, next: page.next };
  return own.length + shared.length > 0
    ? [...own, ...shared]
    : [{ id: notice.id, option: notice, at, isImplied: true }];
}

/** One way out of a page, or into the event. */
export interface Link {
  /** Undefined for the event's start. */
  readonly from: string | undefined;
  readonly option: string | undefined;
  readonly kind: 'next' | 'branch' | 'success' | 'failure' | 'poor';
  /** Undefined where the event ends. */
  readonly to: string | undefined;
  /** Of the key that names the page, whether or not it is there. */
  readonly at: At;
  /** For a branch: its condition, threshold or weight. */
  readonly test?: string;
}

type Way = Omit<Link, 'from' | 'option'>;

function waysOn(route: Route | undefined, next: string | undefined, at: At, key = 'next'): Way[] {
  const branches = (route?.branches ?? []).map(({ test, to }, i): Way => ({
    kind: 'branch',
    to,
    test,
    at: within(at, 'route', 'branches', i, 'to'),
  }));
  // A weighted route always takes one of its branches.
  return route?.by === 'weight' && branches.length > 0
    ? branches
    : [...branches, { kind: 'next', to: next, at: within(at, key) }];
}

function waysOfOffer({ option: { cost, poor, check, route, next, answer }, at }: Offer): Way[] {
  const unpaid: Way[] = cost && poor ? [{ kind: 'poor', to: poor, at: within(at, 'poor') }] : [];
  if (answer === 'defer') return unpaid;
  if (!check) return [...unpaid, ...waysOn(route, next, at)];
  return [
    ...unpaid,
    ...(['success', 'failure'] as const).map((kind) => ({
      kind,
      to: check[kind],
      at: within(at, 'check', kind),
    })),
  ];
}

export function startOf({ start, pages }: EventDocument): string | undefined {
  return start ?? pages[0]?.id;
}

export function linksOf(event: NamedEvent, story: Story): Link[] {
  const { document } = event;
  const from = (page: string | undefined, option: string | undefined, ways: readonly Way[]): Link[] =>
    ways.map((way) => ({ from: page, option, ...way }));
  return [
    ...from(undefined, undefined, waysOn(document.route, startOf(document), topOf(event), 'start')),
    ...document.pages.flatMap((page, i) => {
      const at = within(topOf(event), 'pages', i);
      if (page.silent) return from(page.id, undefined, waysOn(page.route, page.next, at));
      return offersOf(page, at, story).flatMap((offer) => from(page.id, offer.id, waysOfOffer(offer)));
    }),
  ];
}

/** All that can be reached from these, themselves included. */
export function reachable<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const seen = new Set(starts);
  for (const node of seen) for (const other of next(node)) seen.add(other);
  return seen;
}

/** The first way from `start` back to itself. */
export function cycleFrom(start: string, next: (name: string) => readonly string[]): string[] | undefined {
  const paths = new Map([[start, [start]]]);
  for (const [name, path] of paths) {
    for (const callee of next(name)) {
      if (callee === start) return [...path, start];
      if (!paths.has(callee)) paths.set(callee, [...path, callee]);
    }
  }
  return undefined;
}

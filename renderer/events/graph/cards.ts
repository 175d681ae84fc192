import {
  type Link,
  linksOf,
  type Offer,
  type NamedEvent,
  offersOf,
  topOf,
  within,
} from '../../../shared/events/graph.ts';
import type { Page } from '../../../shared/events/schema/page.ts';
import { type Story, storyPath } from '../../../shared/events/schema/story.ts';
import { followUpRows, offerRows, type Row, wayRows } from './rows.ts';

export type CardKind = 'start' | 'page' | 'missing-page' | 'event' | 'missing-event';

export interface CardRow extends Row {
  /** The id of the card that it leads to. */
  readonly target?: string;
}

/** A node of the graph. */
export interface Card {
  readonly id: string;
  readonly kind: CardKind;
  /** A page's id, or an event's class name. */
  readonly name: string;
  readonly excerpt: string;
  readonly rows: readonly CardRow[];
  /** A page's place in the event's list. */
  readonly index?: number;
  readonly pinned?: readonly number[] | undefined;
  readonly isSilent?: boolean;
  /** Set where no way leads on from it. */
  readonly ending?: 'completed' | 'failed';
}

export const startId = 'start';

export function cardId(kind: CardKind, name: string): string {
  return `${kind}:${name}`;
}

function pageCard(event: NamedEvent, story: Story, page: Page, index: number, links: readonly Link[]): Card {
  const offers = offersOf(page, within(topOf(event), 'pages', index), story);
  // By place as well as by id, since two pages or two options may have been given the same id.
  const all = links.filter(
    ({ from, at }) => from === page.id && (at.file === storyPath || at.path[1] === index),
  );
  const linksAt = ({ id, at }: Offer): Link[] =>
    all.filter((link) => link.option === id && at.path.every((step, i) => link.at.path[i] === step));
  const ways = page.silent
    ? wayRows(all, page.route)
    : offers.flatMap((offer) => offerRows(offer, page.id, linksAt(offer), story));
  const goesOn = all.some(({ to }) => to) || offers.some(({ option }) => option.answer === 'defer');
  return {
    id: cardId('page', page.id),
    kind: 'page',
    name: page.id,
    excerpt: page.silent ? 'No popup' : (page.text ?? page.variants?.[0]?.text ?? '').slice(0, 80),
    rows: [...ways, ...followUpRows([...(page.enter ?? []), ...(page.leave ?? [])], story)],
    index,
    pinned: page.at,
    isSilent: page.silent ?? false,
    ...(!goesOn && { ending: page.outcome ?? 'completed' }),
  };
}

/** The start, the pages in order, and then what they lead to beside pages. `titles` has every event of the mod. */
export function cardsOf(event: NamedEvent, story: Story, titles: ReadonlyMap<string, string>): Card[] {
  const { document } = event;
  const links = linksOf(event, story);
  const entries = links.filter(({ from }) => from === undefined);
  const start: Card = {
    id: startId,
    kind: 'start',
    name: 'Start',
    excerpt: document.title ?? '',
    rows: [...wayRows(entries, document.route), ...followUpRows(document.otherwise, story)],
  };

  const ids = new Set<string>();
  const pages = document.pages.map((page, index) => {
    const card = pageCard(event, story, page, index, links);
    const id = ids.has(card.id) ? `${card.id}:${index}` : card.id;
    ids.add(id);
    return { ...card, id };
  });

  const beyond = new Map<string, Card>();
  const outside = (kind: CardKind, named: string, excerpt: string): string => {
    const id = cardId(kind, named);
    beyond.set(id, { id, kind, name: named, excerpt, rows: [] });
    return id;
  };
  const targetOf = ({ link, followUp }: Row): string | undefined => {
    if (followUp !== undefined)
      return titles.has(followUp)
        ? outside('event', followUp, titles.get(followUp) ?? '')
        : outside('missing-event', followUp, 'There is no such event.');
    if (!link?.to) return undefined;
    const id = cardId('page', link.to);
    return ids.has(id) ? id : outside('missing-page', link.to, 'No such page. Click to make it.');
  };
  const linked = [start, ...pages].map((card) => ({
    ...card,
    rows: card.rows.map((row) => {
      const target = targetOf(row);
      return target === undefined ? row : { ...row, target };
    }),
  }));
  return [...linked, ...beyond.values()];
}

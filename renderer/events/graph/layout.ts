import { Graph, layout } from '@dagrejs/dagre';
import { type Card, cardId } from './cards.ts';
import { type Box, cardGap, columnGap, type Point, sizeOf } from './sizes.ts';

export interface Layout {
  readonly cards: readonly Card[];
  /** Where each card stands unless it is pinned. Those that are gone are kept, for an undo. */
  readonly places: ReadonlyMap<string, Point>;
}

export function boxOf({ places }: Pick<Layout, 'places'>, card: Card): Box {
  const { x = 0, y = 0 } = card.pinned
    ? { x: card.pinned[0], y: card.pinned[1] }
    : (places.get(card.id) ?? {});
  return { x, y, ...sizeOf(card) };
}

export function cardAt(laid: Layout, { x, y }: Point): Card | undefined {
  return laid.cards.findLast((card) => {
    const box = boxOf(laid, card);
    return x >= box.x - 8 && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
  });
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The first place, from its own downwards, where a box covers none of the others. */
function clearOf(others: readonly Box[], box: Box): Box {
  let moved = box;
  for (const other of others.toSorted((a, b) => a.y - b.y))
    if (overlap(moved, other)) moved = { ...moved, y: other.y + other.height + cardGap };
  return moved;
}

/** Moves cards that are not pinned down, as far as it takes to uncover them. */
function uncovered(laid: Layout): Layout {
  const places = new Map(laid.places);
  const taken = laid.cards.filter(({ pinned }) => pinned).map((card) => boxOf(laid, card));
  const free = laid.cards.filter(({ pinned }) => !pinned);
  for (const card of free.toSorted((a, b) => boxOf(laid, a).y - boxOf(laid, b).y)) {
    const box = clearOf(taken, boxOf(laid, card));
    taken.push(box);
    places.set(card.id, { x: box.x, y: box.y });
  }
  return { cards: laid.cards, places };
}

export function layOut(cards: readonly Card[]): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', ranksep: columnGap, nodesep: cardGap });
  for (const card of cards) graph.setNode(card.id, { ...sizeOf(card) });
  for (const { id, rows } of cards)
    for (const { target } of rows) if (target !== undefined && target !== id) graph.setEdge(id, target, {});
  // Dagre knows nothing of rows. Left in the order of their links, cards stand in the order of the options.
  layout(graph, { disableOptimalOrderHeuristic: true, useDynamic: false });
  const places = cards.map(({ id }): [string, Point] => {
    const { x, y, width, height }: Box = graph.node(id);
    return [id, { x: Math.round(x - width / 2), y: Math.round(y - height / 2) }];
  });
  return uncovered({ cards, places: new Map(places) });
}

/** The card that this one stands in for: it was renamed, deleted or made, or another name was typed in its link. */
function forerunner(card: Card, gone: readonly Card[], isSameLength: boolean): Card | undefined {
  const twins = [cardId('page', card.name), cardId('missing-page', card.name)];
  const isLike = ({ index }: Card): boolean => index === card.index && (index === undefined || isSameLength);
  return gone.find(({ id }) => twins.includes(id)) ?? gone.find(isLike);
}

/** After an edit, cards stay where they are. A new one goes beside the card that leads to it. */
export function follow(before: Layout, cards: readonly Card[]): Layout {
  const earlier = new Map(before.cards.map((card) => [card.id, card]));
  const present = new Set(cards.map(({ id }) => id));
  const pageCount = (all: readonly Card[]): number => all.filter(({ kind }) => kind === 'page').length;
  const places = new Map(before.places);
  const laid = { cards, places };
  const settled = cards.filter(({ id }) => earlier.has(id));
  let gone = before.cards.filter(({ id }) => !present.has(id));
  let hasGrown = settled.some((card) => card.rows.length > (earlier.get(card.id)?.rows.length ?? 0));

  for (const card of cards.filter(({ id }) => !earlier.has(id))) {
    const old = forerunner(card, gone, pageCount(cards) === pageCount(before.cards));
    gone = gone.filter((other) => other !== old);
    if (old) places.set(card.id, (card.pinned && places.get(old.id)) ?? boxOf(before, old));
    else if (!places.has(card.id)) {
      const leader =
        settled.find(({ rows }) => rows.some(({ target }) => target === card.id)) ??
        settled.findLast(({ index }) => index !== undefined) ??
        settled[0];
      const { x = 0, y = 0, width = 0 } = leader ? boxOf(laid, leader) : {};
      const taken = settled.map((other) => boxOf(laid, other));
      places.set(card.id, clearOf(taken, { x: x + width + columnGap, y, ...sizeOf(card) }));
    }
    hasGrown ||= card.rows.length > (old?.rows.length ?? -1);
    settled.push(card);
  }
  return hasGrown ? uncovered(laid) : laid;
}

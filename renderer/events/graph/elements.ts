import { type Edge, type Node, Position } from '@xyflow/react';
import type { Problem } from '../../../shared/checks/problem.ts';
import type { PlayedPath } from '../player/model/played-path.ts';
import type { Card } from './cards.ts';
import type { Cursor } from './cursor.ts';
import { boxOf, type Layout } from './layout.ts';
import { type Marks, marksOf, wasFollowed } from './marks.ts';
import { headHeight, rowMiddle } from './sizes.ts';

export type CardNode = Node<
  { card: Card; marks: Marks; isShown: boolean; cursor: Cursor | undefined },
  'card'
>;
export type LinkEdge = Edge<{ row: number; look: Look; isChosen: boolean }, 'link'>;
export type Look = 'plain' | 'played' | 'broken' | 'follow-up';

export interface Showing {
  readonly layout: Layout;
  readonly problems: readonly Problem[];
  readonly played: PlayedPath | undefined;
  /** The id of the card whose page is in the form. */
  readonly shown: string | undefined;
  readonly cursor: Cursor;
}

const handleSize = 10;

export function nodesOf({ layout, problems, played, shown, cursor }: Showing): CardNode[] {
  return layout.cards.map((card) => {
    const { x, y, width, height } = boxOf(layout, card);
    const around = (left: number, top: number): { x: number; y: number; width: number; height: number } => ({
      x: left - handleSize / 2,
      y: top - handleSize / 2,
      width: handleSize,
      height: handleSize,
    });
    return {
      id: card.id,
      type: 'card',
      position: { x, y },
      width,
      height,
      measured: { width, height },
      draggable: card.kind === 'page',
      handles: [
        { type: 'target', position: Position.Left, ...around(0, headHeight / 2) },
        ...card.rows.flatMap(({ link, followUp }, i) =>
          link || followUp
            ? {
                id: String(i),
                type: 'source' as const,
                position: Position.Right,
                ...around(width, rowMiddle(i)),
              }
            : [],
        ),
      ],
      data: {
        card,
        marks: marksOf(card, problems, played),
        isShown: card.id === shown,
        cursor: cursor.card === card.id ? cursor : undefined,
      },
    };
  });
}

export function edgesOf({ layout, played, cursor }: Showing): LinkEdge[] {
  return layout.cards.flatMap((card) =>
    card.rows.flatMap((row, i): LinkEdge[] => {
      const { target } = row;
      if (target === undefined) return [];
      const sound = row.followUp ? 'follow-up' : wasFollowed(card, row, played) ? 'played' : 'plain';
      return [
        {
          id: `${card.id}/${i}`,
          type: 'link',
          source: card.id,
          sourceHandle: String(i),
          target,
          // Its row says the same to a screen reader.
          domAttributes: { 'aria-hidden': true },
          data: {
            row: i,
            look: target.startsWith('missing-') ? 'broken' : sound,
            isChosen: cursor.card === card.id && cursor.row === i,
          },
        },
      ];
    }),
  );
}

/** Keeps each that is as it was, since React Flow draws again whatever is a new object. One in hand keeps its place. */
export function merged<Item extends CardNode | LinkEdge>(
  old: readonly Item[],
  fresh: readonly Item[],
): Item[] {
  const known = new Map(old.map((item) => [item.id, item]));
  const textOf = (item: Item): string => JSON.stringify({ ...item, dragging: undefined });
  return fresh.map((item) => {
    const before = known.get(item.id);
    const isHeld = before && 'dragging' in before && before.dragging;
    return before && (isHeld || textOf(before) === textOf(item)) ? before : item;
  });
}

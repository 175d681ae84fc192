import type { Card } from './cards.ts';

// Cards are sized by these and not by their text, so that typing moves nothing and nothing need be measured.
export const headHeight = 46;
export const rowHeight = 24;
export const columnGap = 64;
export const cardGap = 28;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

export function sizeOf({ kind, rows }: Card): Size {
  return {
    width: kind === 'start' && rows.length === 1 ? 130 : 224,
    height: headHeight + rows.length * rowHeight + (rows.length > 0 ? 4 : 0),
  };
}

/** From the top of its card to the middle of a row. */
export function rowMiddle(row: number): number {
  return headHeight + (row + 0.5) * rowHeight;
}

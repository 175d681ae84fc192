import type { Card } from './cards.ts';

/** Where the keyboard is: on a card's head, or on one of its ways out. */
export interface Cursor {
  readonly card: string;
  readonly row?: number | undefined;
}

/** Where a key takes the cursor, if anywhere. */
export function cursorAfter(
  cards: readonly Card[],
  { card: id, row }: Cursor,
  key: string,
): Cursor | undefined {
  const index = cards.findIndex((card) => card.id === id);
  const rows = cards[index]?.rows ?? [];
  const stops = [undefined, ...rows.flatMap(({ link, followUp }, i) => (link || followUp ? i : []))];
  const stop = stops.indexOf(row);
  const head = (card: string | undefined): Cursor | undefined => (card === undefined ? undefined : { card });
  switch (key) {
    case 'ArrowDown':
      return stop < stops.length - 1 ? { card: id, row: stops[stop + 1] } : head(cards[index + 1]?.id);
    case 'ArrowUp':
      return stop > 0 ? { card: id, row: stops[stop - 1] } : head(cards[index - 1]?.id);
    case 'ArrowRight':
      return head((row === undefined ? rows.find(({ target }) => target) : rows[row])?.target);
    case 'ArrowLeft': {
      const leads = ({ target }: Card['rows'][number]): boolean => target === id;
      const leader = cards.find((card) => card.id !== id && card.rows.some(leads));
      return leader && { card: leader.id, row: leader.rows.findIndex(leads) };
    }
    case 'PageDown':
      return head(cards[index + 1]?.id);
    case 'PageUp':
      return head(cards[index - 1]?.id);
    case 'Home':
      return head(cards[0]?.id);
    case 'End':
      return head(cards.at(-1)?.id);
    default:
      return undefined;
  }
}

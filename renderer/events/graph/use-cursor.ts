import { type RefObject, useState } from 'react';
import { type Card, startId } from './cards.ts';
import type { Cursor } from './cursor.ts';

/** The card and the row that an element is part of. */
export function cursorOf(element: EventTarget): Cursor | undefined {
  if (!(element instanceof Element)) return undefined;
  const card = element.closest('.react-flow__node')?.getAttribute('data-id');
  const row = element.getAttribute('data-row');
  return card ? { card, row: row === null ? undefined : Number(row) } : undefined;
}

interface Cursors {
  readonly cursor: Cursor;
  readonly setCursor: (cursor: Cursor) => void;
  readonly focus: (cursor: Cursor) => void;
}

/** The graph is one stop for Tab. That is where the focus last was, until another page comes into the form. */
export function useCursor(
  box: RefObject<HTMLElement | null>,
  cards: readonly Card[],
  shown = startId,
): Cursors {
  const [last, setLast] = useState<Cursor & { readonly shown: string }>();
  const card = last?.shown === shown ? cards.find(({ id }) => id === last.card) : undefined;
  const way = card?.rows[last?.row ?? -1];
  return {
    cursor: { card: card?.id ?? shown, row: way?.link || way?.followUp ? last?.row : undefined },
    setCursor: (cursor) => setLast({ ...cursor, shown }),
    focus: ({ card: id, row }) => {
      const node = box.current?.querySelector(`[data-id="${CSS.escape(id)}"]`);
      // From afar, a card's rows are hidden until it has the focus.
      if (!node?.matches(':focus-within') || row === undefined)
        node?.querySelector('button')?.focus({ preventScroll: true });
      node?.querySelector<HTMLElement>(`[data-row="${row}"]`)?.focus({ preventScroll: true });
    },
  };
}

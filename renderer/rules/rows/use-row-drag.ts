import { useState, type DragEvent, type HTMLAttributes } from 'react';
import type { Slot } from '../model/moves.ts';

export interface RowDrag {
  readonly dragged: string | undefined;
  readonly isOver: (slot: Slot) => boolean;
  readonly gripProps: (id: string) => HTMLAttributes<HTMLElement>;
  /** For an element whose upper and lower halves stand for these slots. */
  readonly targetProps: (upper: Slot, lower: Slot) => HTMLAttributes<HTMLElement>;
}

/** Dragging within one rule. A row of another rule finds no target here. */
export function useRowDrag(onDrop: (id: string, slot: Slot) => void): RowDrag {
  const [dragged, setDragged] = useState<string>();
  const [over, setOver] = useState<Slot>();
  const isOver = ({ group, before }: Slot): boolean => over?.group === group && over.before === before;

  function end(): void {
    setDragged(undefined);
    setOver(undefined);
  }

  function slotAt(event: DragEvent, upper: Slot, lower: Slot): Slot {
    event.preventDefault();
    event.stopPropagation();
    const { top, height } = event.currentTarget.getBoundingClientRect();
    return event.clientY < top + height / 2 ? upper : lower;
  }

  return {
    dragged,
    isOver,
    gripProps: (id) => ({
      draggable: true,
      onDragStart: ({ dataTransfer, currentTarget }) => {
        // Not as plain text, which an input would take in.
        dataTransfer.setData('application/x-rule-row', id);
        dataTransfer.effectAllowed = 'move';
        dataTransfer.setDragImage(currentTarget.closest('li') ?? currentTarget, 10, 15);
        setDragged(id);
      },
      onDragEnd: end,
    }),
    targetProps: (upper, lower) =>
      dragged === undefined
        ? {}
        : {
            onDragOver: (event) => {
              const slot = slotAt(event, upper, lower);
              if (!isOver(slot)) setOver(slot);
            },
            onDrop: (event) => {
              onDrop(dragged, slotAt(event, upper, lower));
              end();
            },
          },
  };
}

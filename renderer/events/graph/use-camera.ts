import { getViewportForBounds, useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import { useMemo } from 'react';
import { boxOf, type Layout } from './layout.ts';
import type { Box } from './sizes.ts';

export const leastZoom = 0.02;
const readableZoom = 0.7;
const margin = 16;

export interface Camera {
  /** Pans as little as brings a box into view. */
  readonly reveal: (box: Box) => void;
  readonly showAll: (layout: Layout) => void;
  /** All of it if that can be read, and else its start, or as near to that as shows the card of this id. */
  readonly showFirst: (layout: Layout, id: string | undefined) => void;
}

function boundsOf(layout: Layout): Box {
  const boxes = layout.cards.map((card) => boxOf(layout, card));
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** The offset nearest to this one at which a stretch is within the room. Its start comes first. */
function within(offset: number, from: number, length: number, room: number): number {
  return Math.max(Math.min(offset, room - margin - from - length), margin - from);
}

export function useCamera(): Camera {
  const flow = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const whole = (layout: Layout, least: number): ReturnType<typeof flow.getViewport> => {
      const { width, height } = viewportStore.getState();
      return getViewportForBounds(boundsOf(layout), width, height, least, 1, `${margin}px`);
    };
    const reveal = (box: Box): void => {
      const { x, y, zoom } = flow.getViewport();
      const { width, height } = viewportStore.getState();
      void flow.setViewport({
        x: within(x, box.x * zoom, box.width * zoom, width),
        y: within(y, box.y * zoom, box.height * zoom, height),
        zoom,
      });
    };
    return {
      reveal,
      showAll: (layout) => void flow.setViewport(whole(layout, leastZoom)),
      showFirst: (layout, id) => {
        void flow.setViewport(whole(layout, readableZoom));
        for (const card of layout.cards)
          if (card.kind === 'start' || card.id === id) reveal(boxOf(layout, card));
      },
    };
  }, [flow, viewportStore]);
}

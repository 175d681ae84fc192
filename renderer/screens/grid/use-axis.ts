import { defaultRangeExtractor, useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { useEffect } from 'react';

interface Axis {
  readonly horizontal: boolean;
  readonly count: number;
  readonly size: number;
  /** The room that the headings take. */
  readonly start: number;
  /** Kept drawn when out of view, since a screen reader is on it. */
  readonly chosen: number;
}

/** Which rows, or which columns, are in view. */
export function useAxis(
  scroller: HTMLElement | null,
  { horizontal, count, size, start, chosen }: Axis,
): Virtualizer<HTMLElement, Element> {
  // oxlint-disable-next-line react/incompatible-library -- it concerns the React Compiler, which is not in use
  const axis = useVirtualizer({
    horizontal,
    count,
    getScrollElement: () => scroller,
    estimateSize: () => size,
    paddingStart: start,
    overscan: 3,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), chosen])].toSorted((a, b) => a - b),
  });
  useEffect(() => axis.measure(), [axis, size]);
  return axis;
}

/** The scroll offset nearest to `now` that shows the whole of one row or column, within `room`. */
export function nearestOffset(now: number, index: number, size: number, room: number): number {
  return Math.min(Math.max(now, (index + 1) * size - room), index * size);
}

import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';

/** Works out which of `count` rows are in view, so that a mod of thousands of classes draws only those. */
export function useVirtualRows(
  scroller: HTMLElement | null,
  count: number,
  rowHeight: number,
): Virtualizer<HTMLElement, Element> {
  // oxlint-disable-next-line react/incompatible-library -- it concerns the React Compiler, which is not in use
  return useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 16,
  });
}

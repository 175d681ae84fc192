import { useEffect, useState } from 'react';
import type { VerdictGrid } from '../../../shared/cast/reasons/verdict-grid.ts';

const sliceMs = 24;

/** Works out every cell between frames, so that a large grid can be used meanwhile. True once totals are cheap. */
export function useCounted(grid: VerdictGrid, characters: number): boolean {
  const [counted, setCounted] = useState<VerdictGrid>();
  useEffect(() => {
    const columns = grid.traits.map((_, column) => column);
    let row = 0;
    const slice = (): void => {
      const end = performance.now() + sliceMs;
      while (row < characters && performance.now() < end) grid.totalOf([row++], columns);
      if (row < characters) timer = setTimeout(slice);
      else setCounted(grid);
    };
    let timer = setTimeout(slice);
    return () => clearTimeout(timer);
  }, [grid, characters]);
  return counted === grid;
}

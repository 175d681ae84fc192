/** A place among the rows and columns that are shown. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

const page = 10;

/** Where a key takes the chosen cell, as in a spreadsheet. Undefined for any other key. */
export function moved(from: Cell, last: Cell, key: string, toCorner: boolean): Cell | undefined {
  const far = toCorner ? Infinity : 0;
  const moves: Readonly<Record<string, readonly [number, number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [-far, -Infinity],
    End: [far, Infinity],
  };
  const move = moves[key];
  return (
    move && {
      row: Math.min(Math.max(from.row + move[0], 0), last.row),
      column: Math.min(Math.max(from.column + move[1], 0), last.column),
    }
  );
}

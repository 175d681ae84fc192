import { looksWidened, shortestFloat32 } from '../../script/literals.ts';

/** A number as its author typed it: `0.15f` computes as 0.15000000596046448, and is shown as 0.15. */
export function shownNumber(value: number): number {
  return (looksWidened(value) ? shortestFloat32(value) : value) + 0;
}

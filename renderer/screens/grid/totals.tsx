import { memo, type ReactElement } from 'react';
import type { Total, VerdictGrid } from '../../../shared/cast/reasons/verdict-grid.ts';

/** "3 to gain", "1 held", "2 unknown": those that are worth saying. */
function totalParts({ gain, have, unknown }: Total): string[] {
  const count = (amount: number, what: string): string => `${amount.toLocaleString('en-GB')} ${what}`;
  return [
    // With nothing but unknowns to go on, a nought would be a claim.
    ...(gain > 0 || unknown === 0 ? [count(gain, 'to gain')] : []),
    ...(have > 0 ? [count(have, 'held')] : []),
    ...(unknown > 0 ? [count(unknown, 'unknown')] : []),
  ];
}

interface Props {
  /** Undefined while it is being counted. */
  readonly grid: VerdictGrid | undefined;
  /** One place, or all that are shown. */
  readonly rows: number | readonly number[];
  readonly columns: number | readonly number[];
  readonly joint?: string;
}

export const Totals = memo(function Totals({ grid, rows, columns, joint = ' · ' }: Props): ReactElement {
  return (
    <small>
      {grid ? totalParts(grid.totalOf([rows].flat(), [columns].flat())).join(joint) : 'counting…'}
    </small>
  );
});

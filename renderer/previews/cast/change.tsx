import type { ReactElement } from 'react';
import { amountText } from '../../../shared/cast/number-text.ts';
import type { Tally } from '../../../shared/cast/tally.ts';
import classes from './cast-table.module.css';

export type Direction = 'up' | 'down' | 'unknown';

export function directionOf(before: Tally, after: Tally): Direction {
  if (!before.total.known || !after.total.known) return 'unknown';
  return after.total.value.exact > before.total.value.exact ? 'up' : 'down';
}

interface Props {
  readonly from: string;
  readonly to: string;
  readonly direction: Direction;
}

/** `72→82`, or the one figure where nothing changes. */
export function Change({ from, to, direction }: Props): ReactElement {
  if (from === to) return <span>{to}</span>;
  return (
    <span className={classes.change}>
      <span>
        {from}
        <span className={classes.arrow}>→</span>
      </span>
      <b data-direction={direction}>{to}</b>
    </span>
  );
}

export function TallyChange({
  before,
  after,
  format,
}: {
  readonly before: Tally;
  readonly after: Tally;
  readonly format?: (value: number) => string;
}): ReactElement {
  return (
    <Change
      from={amountText(before.total, format)}
      to={amountText(after.total, format)}
      direction={directionOf(before, after)}
    />
  );
}

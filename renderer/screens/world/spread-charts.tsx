import type { ReactElement } from 'react';
import { binWidth, type Spread } from '../../../shared/cast/spread.ts';
import classes from './start.module.css';

/** All on one scale, so that a narrow spread stands taller than a wide one. */
export function SpreadCharts({ spreads }: { readonly spreads: readonly Spread[] }): ReactElement {
  const tallest = Math.max(1, ...spreads.flatMap(({ bins }) => bins));
  return (
    <div className={classes.charts}>
      {spreads.map(({ stat, mean, deviation, least, most, bins }) => (
        <figure key={stat}>
          <figcaption>
            <b>{stat}</b> {mean.toFixed(0)} ± {deviation.toFixed(0)}, from {least} to {most}
          </figcaption>
          <div className={classes.bars} aria-hidden>
            {bins.map((count, bin) => (
              <span
                key={bin}
                title={`From ${bin * binWidth}: ${count}`}
                style={{ height: `${(100 * count) / tallest}%` }}
              />
            ))}
          </div>
          <div className={classes.axis} aria-hidden>
            <span>0</span>
            <span>50</span>
            <span>100</span>
          </div>
        </figure>
      ))}
    </div>
  );
}

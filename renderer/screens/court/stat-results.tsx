import { NativeSelect } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { numberText } from '../../../shared/cast/number-text.ts';
import type { CourtResult } from '../../../shared/simulation/simulate.ts';
import classes from './court.module.css';
import { LazyChart } from './lazy-chart.tsx';

export function StatResults({ result }: { readonly result: CourtResult }): ReactElement {
  const { stats, statDays, percentiles } = result;
  const [chosen, setChosen] = useState(0);
  const { name = '', spreads = [] } = stats[chosen] ?? {};
  const lines = percentiles.map((percent, i) => ({
    label: percent === 50 ? 'Median' : `${percent}th percentile`,
    colour: percent === 50 ? 'var(--studio-accent)' : 'var(--mantine-color-dimmed)',
    width: percent === 50 ? 2.25 : 1.25,
    dashes: Math.abs(percent - 50) > 25 ? '3 3' : undefined,
    values: spreads.map((spread) => spread?.[i]),
  }));
  return (
    <section aria-label="How stats spread">
      <div className={classes.title}>
        <h2>How stats spread</h2>
        <NativeSelect
          size="xs"
          aria-label="Stat"
          data={stats.map((stat) => stat.name)}
          value={name}
          onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
        />
      </div>
      <LazyChart title={`Percentiles of ${name} over the years`} days={statDays} lines={lines.toReversed()} />
      <table className={classes.table}>
        <caption>
          With bonuses. Half the court is between the thin lines, and nine in ten between the dashes.
        </caption>
        <thead>
          <tr>
            {[name, ...percentiles.map((percent) => (percent === 50 ? 'Median' : `${percent}th`))].map(
              (head) => (
                <th key={head} scope="col">
                  {head}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {Object.entries({ Start: spreads[0], End: spreads.at(-1) }).map(([when, spread]) => (
            <tr key={when}>
              <th scope="row">{when}</th>
              {percentiles.map((percent, i) => (
                <td key={percent}>{spread?.[i] === undefined ? 'unknown' : numberText(spread[i])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

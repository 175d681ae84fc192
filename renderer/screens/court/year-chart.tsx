import '@mantine/charts/styles.css';
import { LineChart } from '@mantine/charts';
import type { ReactElement } from 'react';
import { daysInYear } from '../../../shared/game/calendar.ts';
import { dateText } from '../../../shared/simulation/timeline.ts';
import classes from './court.module.css';

export interface Line {
  readonly label: string;
  readonly colour: string;
  readonly dashes?: string | undefined;
  readonly width?: number;
  /** One for each day of the chart. */
  readonly values: readonly (number | undefined)[];
}

interface Props {
  readonly title: string;
  readonly days: readonly number[];
  readonly lines: readonly Line[];
  readonly unit?: string;
}

export function YearChart({ title, days, lines, unit = '' }: Props): ReactElement {
  const data = days.map((day, at) => ({
    day,
    ...Object.fromEntries(lines.map(({ values }, i) => [`line${i}`, values[at] ?? null])),
  }));
  const years = (days.at(-1) ?? 0) / daysInYear;
  const step = [1, 2, 5, 10].find((each) => years / each <= 10) ?? 20;
  const ticks = Array.from({ length: Math.floor(years / step) + 1 }, (_, i) => i * step * daysInYear);
  return (
    <LineChart
      className={classes.chart}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It is drawn in place, and the table beside it has its figures.
      role="img"
      aria-label={title}
      accessibilityLayer={false}
      h={250}
      data={data}
      dataKey="day"
      series={lines.map(({ label, colour, dashes }, i) => ({
        name: `line${i}`,
        label,
        color: colour,
        strokeDasharray: dashes,
      }))}
      lineProps={({ name }) => ({ strokeWidth: lines[Number(name.slice('line'.length))]?.width ?? 1.75 })}
      curveType="linear"
      withDots={false}
      connectNulls={false}
      gridColor="var(--studio-line)"
      strokeDasharray="0"
      valueFormatter={(value) => `${Number(value.toFixed(2))}${unit}`}
      xAxisProps={{
        type: 'number',
        domain: [0, 'dataMax'],
        ticks,
        tickFormatter: (day: number) => (day === 0 ? 'Start' : `${day / daysInYear} yr`),
      }}
      yAxisProps={{ width: 48, domain: [unit ? 0 : 'auto', 'auto'] }}
      tooltipProps={{ labelFormatter: (day) => dateText(Number(day)) }}
    />
  );
}

import { type ComponentProps, lazy, type ReactElement, Suspense } from 'react';
import classes from './court.module.css';

// The chart library is large, and most sittings never draw a chart.
const YearChart = lazy(async () => ({ default: (await import('./year-chart.tsx')).YearChart }));

export function LazyChart(props: ComponentProps<typeof YearChart>): ReactElement {
  return (
    <Suspense fallback={<div className={classes.chart} />}>
      <YearChart {...props} />
    </Suspense>
  );
}

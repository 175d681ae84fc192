import { type EdgeProps, getBezierPath, getSmoothStepPath } from '@xyflow/react';
import type { ReactElement } from 'react';
import type { LinkEdge } from './elements.ts';
import classes from './graph.module.css';
import { cardGap, headHeight, rowMiddle } from './sizes.ts';

export function LinkView(props: EdgeProps<LinkEdge>): ReactElement {
  const { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition, data } = props;
  const ends = { sourceX, sourceY, sourcePosition, targetX, targetY, targetPosition };
  const top = Math.min(sourceY - rowMiddle(data?.row ?? 0), targetY - headHeight / 2);
  // A link that leads back goes over the top of both cards, where a curve would be hidden behind them.
  const [path, x, y] =
    targetX > sourceX
      ? getBezierPath(ends)
      : getSmoothStepPath({ ...ends, centerY: top - cardGap / 2, borderRadius: 10, offset: 14 });
  return (
    <g className={classes['link']} data-look={data?.look} data-chosen={data?.isChosen || undefined}>
      <path d={path} className={classes['reach']} />
      <path d={path} />
      {data?.look === 'broken' && (
        <path className={classes['cross']} d={`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`} />
      )}
    </g>
  );
}

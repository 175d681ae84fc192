import { useEffect, useState, type ReactElement } from 'react';
import { statNames } from '../../../shared/cast/cast-schema.ts';
import { useVirtualRows } from '../../panels/use-virtual-rows.ts';
import type { Focus, Row } from '../focus.ts';
import { CastRow } from './cast-row.tsx';
import classes from './cast-table.module.css';

const headHeight = 21;
const rowHeight = 43;

interface Props {
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly focus: Focus | undefined;
}

/** It is drawn again at every keystroke in the form, so only the rows in view are. */
export function CastTable({ rows, selected, focus }: Props): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const virtual = useVirtualRows(scroller, rows.length, rowHeight);
  const drawn = virtual.getVirtualItems();

  // Only the table moves: scrolling the pane as well would take the editor from under the pointer.
  useEffect(() => {
    const row = virtual.measurementsCache[selected];
    if (!scroller || !row) return;
    const lowest = headHeight + row.end - scroller.clientHeight;
    scroller.scrollTo({ top: Math.min(Math.max(scroller.scrollTop, lowest), row.start) });
  }, [scroller, virtual, selected]);

  const padding = `${drawn[0]?.start ?? 0}px 0 ${virtual.getTotalSize() - (drawn.at(-1)?.end ?? 0)}px`;
  return (
    <div ref={setScroller} className={classes.scroller}>
      <div style={{ padding }}>
        <table
          className={classes.table}
          aria-label={focus ? `Stats without and with ${focus.modClass.label}` : 'Final stats'}
        >
          <thead>
            <tr>
              {statNames.map((name) => (
                <th key={name} scope="col" aria-label={name} title={name}>
                  {name.slice(0, 3)}
                </th>
              ))}
            </tr>
          </thead>
          {drawn.map(({ index }) => {
            const row = rows[index];
            return (
              row && (
                <CastRow
                  key={index}
                  ref={virtual.measureElement}
                  row={row}
                  index={index}
                  selected={index === selected}
                  focus={focus}
                />
              )
            );
          })}
        </table>
      </div>
    </div>
  );
}

import { VisuallyHidden } from '@mantine/core';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import type { Member } from '../../../shared/cast/facts.ts';
import type { Roster } from '../../../shared/cast/rosters.ts';
import type { Flaw } from '../../../shared/cast/world-flaws.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { useVirtualRows } from '../../panels/use-virtual-rows.ts';
import { useMod } from '../../state/open-mod.ts';
import { optionsOf } from './column-options.ts';
import { columnsOf, widthOf } from './columns.ts';
import { MemberRow } from './member-row.tsx';
import { focusCell, leaveHiddenCell, stepRows } from './table-focus.ts';
import classes from './table.module.css';

const rowHeight = 32;
const actionsWidth = 68;

/** A cell to put the focus in. Each is a new object, so that asking twice works twice. */
export interface Spot {
  readonly index: number;
  readonly key: string;
}

interface Props {
  readonly cast: Cast;
  readonly roster: Roster;
  readonly rows: readonly { readonly member: Member; readonly index: number }[];
  readonly flaws: readonly Flaw[];
  readonly spot: Spot | undefined;
}

export function MemberTable({ cast, roster, rows, flaws, spot }: Props): ReactElement {
  const mod = useMod();
  const columns = useMemo(
    () =>
      columnsOf(lexiconOf(mod.profile), roster).map((column) => ({
        ...column,
        options: optionsOf(mod, cast, roster, column),
      })),
    [mod, cast, roster],
  );
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const virtual = useVirtualRows(scroller, rows.length, rowHeight);
  const drawn = virtual.getVirtualItems();

  // A far row is drawn only after the scroll that leads to it.
  const reached = useRef<Spot>(undefined);
  useEffect(() => {
    if (!spot || !scroller || reached.current === spot) return;
    const row = scroller.querySelector(`[data-index="${spot.index}"]`);
    if (row) {
      reached.current = spot;
      focusCell(row, spot.key);
    } else {
      scroller.scrollTo({ top: spot.index * rowHeight });
    }
  });

  const width = columns.reduce((sum, column) => sum + widthOf(column), actionsWidth);
  const margin = `${drawn[0]?.start ?? 0}px 0 ${virtual.getTotalSize() - (drawn.at(-1)?.end ?? 0)}px`;
  return (
    <div
      ref={setScroller}
      className={classes.scroller}
      onScrollCapture={leaveHiddenCell}
      onKeyDownCapture={stepRows}
    >
      <div style={{ padding: margin, width }}>
        <table className={classes.table} aria-label={roster.label} aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map((column) => (
                <th
                  key={column.key}
                  title={column.help}
                  data-kind={column.widget.kind}
                  style={{ width: widthOf(column) }}
                >
                  {column.label}
                </th>
              ))}
              <th data-kind="actions" style={{ width: actionsWidth }}>
                <VisuallyHidden>Actions</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>
            {drawn.map(({ index: place }) => {
              const row = rows[place];
              return row && <MemberRow key={row.index} {...row} {...{ roster, columns, place, flaws }} />;
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}

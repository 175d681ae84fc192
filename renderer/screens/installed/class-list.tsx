import { useEffect, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { OutsideClass } from '../../../shared/mod/installed/outside-classes.ts';
import { useVirtualRows } from '../../panels/use-virtual-rows.ts';
import classes from './installed.module.css';

const rowHeight = 40;
const page = 8;

interface Props {
  readonly rows: readonly OutsideClass[];
  readonly chosen: OutsideClass | undefined;
  readonly onChoose: (row: OutsideClass) => void;
}

/** Only the rows in view exist, so the list itself holds the focus and points at the chosen one. */
export function ClassList({ rows, chosen, onChoose }: Props): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const id = useId();
  const list = useVirtualRows(scroller, rows.length, rowHeight);
  const place = chosen ? rows.indexOf(chosen) : -1;
  useEffect(() => {
    if (place >= 0 && scroller) list.scrollToIndex(place);
  }, [list, place, scroller]);

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Readonly<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: rows.length,
      Home: -rows.length,
    };
    const step = steps[event.key];
    const row = step === undefined ? undefined : rows[Math.max(0, Math.min(rows.length - 1, place + step))];
    if (!row) return;
    event.preventDefault();
    onChoose(row);
  }

  const shown = list.getVirtualItems();
  return (
    <div
      ref={setScroller}
      className={classes.list}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a select cannot draw only some of its rows
      role="listbox"
      aria-label="Installed classes"
      aria-activedescendant={shown.some(({ index }) => index === place) ? `${id}-${place}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize() }}>
        {shown.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the list takes the keys
              <div
                key={row.name}
                id={`${id}-${index}`}
                style={{ top: start, height: rowHeight }}
                // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- as above
                role="option"
                aria-selected={index === place}
                aria-posinset={index + 1}
                aria-setsize={rows.length}
                onClick={() => onChoose(row)}
              >
                <span>{row.label}</span>
                <small>
                  {row.type?.label ?? row.base ?? 'Class'} · {row.from}
                </small>
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}

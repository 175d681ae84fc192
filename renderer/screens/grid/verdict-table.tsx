/* oxlint-disable jsx-a11y/prefer-tag-over-role -- only the cells in view exist, each placed by hand, which a table cannot do */
import { useElementSize, useMergedRef } from '@mantine/hooks';
import { useId, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import type { VerdictGrid } from '../../../shared/cast/reasons/verdict-grid.ts';
import { verdictText } from '../../../shared/cast/verdict.ts';
import { shownName } from '../../previews/cast/shown-name.ts';
import { CellFace } from './cell-face.tsx';
import classes from './grid.module.css';
import { type Cell, moved } from './move.ts';
import { Totals } from './totals.tsx';
import { nearestOffset, useAxis } from './use-axis.ts';

interface Props {
  readonly cast: Cast;
  readonly grid: VerdictGrid;
  /** Places in the cast, and among the traits, of those that are shown. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly counted: boolean;
  readonly chosen: Cell;
  readonly onChoose: (cell: Cell) => void;
}

const sizes = { row: 38, head: 78, name: 160, narrowest: 84, widest: 140 };

export function VerdictTable({ cast, grid, rows, columns, counted, chosen, onChoose }: Props): ReactElement {
  const id = useId();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { ref: measure, width: room } = useElementSize();
  const width = Math.min(
    Math.max(Math.floor((room - sizes.name) / columns.length), sizes.narrowest),
    sizes.widest,
  );
  const down = useAxis(scroller, {
    horizontal: false,
    count: rows.length,
    size: sizes.row,
    start: sizes.head,
    chosen: chosen.row,
  });
  const across = useAxis(scroller, {
    horizontal: true,
    count: columns.length,
    size: width,
    start: sizes.name,
    chosen: chosen.column,
  });
  const inView = across
    .getVirtualItems()
    .map(({ index, start }) => ({ index, trait: columns[index] ?? 0, style: { left: start, width } }));

  function choose(cell: Cell): void {
    onChoose(cell);
    scroller?.scrollTo({
      top: nearestOffset(scroller.scrollTop, cell.row, sizes.row, scroller.clientHeight - sizes.head),
      left: nearestOffset(scroller.scrollLeft, cell.column, width, scroller.clientWidth - sizes.name),
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const last = { row: rows.length - 1, column: columns.length - 1 };
    const next = moved(chosen, last, event.key, event.ctrlKey || event.metaKey);
    if (!next) return;
    event.preventDefault();
    choose(next);
  }

  function onClick({ target }: MouseEvent): void {
    const { row, column } =
      (target instanceof Element && target.closest<HTMLElement>('[data-column]')?.dataset) || {};
    if (column !== undefined) choose({ row: Number(row), column: Number(column) });
  }

  return (
    <div
      ref={useMergedRef(setScroller, measure)}
      role="grid"
      tabIndex={0}
      aria-label="Characters against traits"
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={down.getVirtualItems().length > 0 && inView.length > 0 ? id : undefined}
      className={classes.grid}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div
        role="rowgroup"
        style={{ position: 'relative', height: down.getTotalSize(), width: across.getTotalSize() }}
      >
        <div role="row" aria-rowindex={1} className={classes.head} style={{ height: sizes.head }}>
          <div role="columnheader" aria-colindex={1} className={classes.name} style={{ width: sizes.name }}>
            <small>Character</small>
          </div>
          {inView.map(({ index, trait, style }) => (
            <div
              key={trait}
              role="columnheader"
              aria-colindex={index + 2}
              data-chosen={index === chosen.column || undefined}
              className={classes.trait}
              style={style}
            >
              <b title={grid.traits[trait]?.label}>{grid.traits[trait]?.label}</b>
              <Totals grid={counted ? grid : undefined} rows={rows} columns={trait} joint={'\n'} />
            </div>
          ))}
        </div>
        {down.getVirtualItems().map(({ index: row, start }) => {
          const place = rows[row] ?? 0;
          const character = cast.characters[place];
          return (
            <div
              key={place}
              role="row"
              aria-rowindex={row + 2}
              className={classes.row}
              style={{ top: start, height: sizes.row }}
            >
              <div
                role="rowheader"
                aria-colindex={1}
                data-chosen={row === chosen.row || undefined}
                className={classes.name}
                style={{ width: sizes.name }}
              >
                <b>{character && shownName(character)}</b>
                <Totals grid={counted ? grid : undefined} rows={place} columns={columns} />
              </div>
              {inView.map(({ index, trait, style }) => {
                const verdict = grid.at(place, trait);
                const isChosen = row === chosen.row && index === chosen.column;
                return (
                  <div
                    key={trait}
                    id={isChosen ? id : undefined}
                    role="gridcell"
                    aria-colindex={index + 2}
                    aria-selected={isChosen}
                    aria-label={verdict && verdictText(verdict)}
                    data-row={row}
                    data-column={index}
                    className={classes.cell}
                    style={style}
                  >
                    {verdict && <CellFace verdict={verdict} />}
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
    </div>
  );
}

import { Button } from '@mantine/core';
import { useEffect, useRef, type ReactElement } from 'react';
import { statNames, type Cast } from '../../../shared/cast/cast-schema.ts';
import type { Focus, Row } from '../focus.ts';
import { Note } from '../note.tsx';
import { AssumptionsNote } from './assumptions-note.tsx';
import { addToCast } from './cast-actions.tsx';
import { CastRow } from './cast-row.tsx';
import classes from './cast-table.module.css';
import { UnknownNotes } from './unknown-notes.tsx';

interface Props {
  readonly cast: Cast;
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly focus: Focus | undefined;
}

/** The whole cast at a glance. */
export function CastSection({ cast, rows, selected, focus }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  // Only the table moves: scrolling the pane as well would take the editor from under the pointer.
  useEffect(() => {
    const box = scroller.current;
    const row = box?.querySelectorAll('tbody')[selected];
    if (!box || !row) return;
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop - row.offsetHeight);
  }, [selected]);

  return (
    <section aria-label="Sample characters">
      <header className={classes.header}>
        <h2>The cast</h2>
        <output>{rows.length > 0 && focus?.summary(rows)}</output>
      </header>
      {rows.length === 0 ? (
        <div className={classes.notes}>
          <Note>Nobody is in the cast. Add a sample character to see what the mod does to them.</Note>
          <Button size="compact-sm" variant="default" my={8} onClick={addToCast}>
            Add a character
          </Button>
        </div>
      ) : (
        <div ref={scroller} className={classes.scroller}>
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
            {rows.map((row, index) => (
              <CastRow key={index} row={row} index={index} selected={index === selected} focus={focus} />
            ))}
          </table>
        </div>
      )}
      <div className={classes.notes}>
        <UnknownNotes rows={rows} />
        {focus?.notes}
        <AssumptionsNote cast={cast} />
      </div>
    </section>
  );
}

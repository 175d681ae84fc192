import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import type { Focus, Row } from '../focus.ts';
import { Note } from '../note.tsx';
import { AssumptionsNote } from './assumptions-note.tsx';
import { addToCast } from './cast-actions.tsx';
import classes from './cast-table.module.css';
import { CastTable } from './cast-table.tsx';
import { UnknownNotes } from './unknown-notes.tsx';

interface Props {
  readonly cast: Cast;
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly focus: Focus | undefined;
}

/** The whole cast at a glance. */
export function CastSection({ cast, rows, selected, focus }: Props): ReactElement {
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
        <CastTable rows={rows} selected={selected} focus={focus} />
      )}
      <div className={classes.notes}>
        <UnknownNotes rows={rows} />
        {focus?.notes}
        <AssumptionsNote cast={cast} />
      </div>
    </section>
  );
}

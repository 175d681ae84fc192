import { Fragment, useState, type ReactElement } from 'react';
import type { MethodUse } from '../../../shared/mod/bridge/word-uses.ts';
import type { EventUse } from '../../../shared/mod/events/needs.ts';
import { reveal } from '../../state/selection.ts';
import classes from './game-api.module.css';

const shownAtFirst = 4;

export function UseList({ uses }: { readonly uses: readonly (MethodUse | EventUse)[] }): ReactElement {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? uses : uses.slice(0, shownAtFirst);
  return (
    <>
      {shown.map((use, place) => (
        <Fragment key={place}>
          {place > 0 && ', '}
          <button
            type="button"
            className={classes.link}
            onClick={() =>
              reveal(
                'event' in use
                  ? { class: use.event, file: use.file }
                  : { class: use.class, file: use.file, field: use.method },
              )
            }
          >
            {'event' in use ? use.event : `${use.class}.${use.method}`}
          </button>
        </Fragment>
      ))}{' '}
      {shown.length < uses.length && (
        <button type="button" className={classes.link} onClick={() => setWhole(true)}>
          and {uses.length - shown.length} more
        </button>
      )}
    </>
  );
}

import { Fragment, useState, type ReactElement } from 'react';
import type { MethodUse } from '../../../shared/mod/bridge/word-uses.ts';
import { reveal } from '../../state/selection.ts';
import classes from './game-api.module.css';

const shownAtFirst = 4;

export function UseList({ uses }: { readonly uses: readonly MethodUse[] }): ReactElement {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? uses : uses.slice(0, shownAtFirst);
  return (
    <>
      {shown.map(({ class: name, method, file }, place) => (
        <Fragment key={place}>
          {place > 0 && ', '}
          <button
            type="button"
            className={classes.link}
            onClick={() => reveal({ class: name, file, field: method })}
          >
            {name}.{method}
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

import type { ReactElement } from 'react';
import type { PropertyState } from '../../shared/mod/model.ts';
import { currentMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';
import classes from './row.module.css';
import { TextButton } from './text-button.tsx';
import { usualRange } from './text/number-notes.ts';
import { describeDefault } from './text/value-text.ts';

/** The help, the default, the advised range and where an inherited value comes from. */
export function FieldFacts({
  state,
  id,
}: {
  readonly state: PropertyState;
  readonly id: string;
}): ReactElement {
  const { field, path } = state;
  const parent = state.origin === 'inherited' ? state.writes.at(-1)?.class : undefined;
  const isNumber = field.kind === 'int' || field.kind === 'float';
  const usual = isNumber ? usualRange(field) : undefined;
  const facts = [
    describeDefault(currentMod().profile, field),
    usual === undefined ? undefined : `usually ${usual}`,
    field.evidence === undefined || field.evidence === 'documented'
      ? undefined
      : `${field.evidence}, not documented`,
  ];
  return (
    <p className={classes.help} id={id}>
      {field.help}{' '}
      <span className={classes.facts}>{facts.filter((fact) => fact !== undefined).join(' · ')}</span>
      {!isNumber && state.expression !== undefined && state.unknown === undefined && (
        <span className={classes.computed}>
          {' '}
          Computed by <code>{state.expression}</code>, which a change here replaces.
        </span>
      )}
      {parent !== undefined && (
        <span className={classes.parent}>
          {' '}
          Inherited from{' '}
          <TextButton onClick={() => reveal({ class: parent, field: path })}>{parent}</TextButton>
        </span>
      )}
    </p>
  );
}

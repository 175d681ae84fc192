import type { ReactElement } from 'react';
import type { PropertyState } from '../../shared/mod/model.ts';
import { currentMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';
import classes from './row.module.css';
import { TextButton } from './text-button.tsx';
import { usualRange } from './text/number-notes.ts';
import { describeDefault } from './text/value-text.ts';

/** A default matters once something replaces it. Until then the input shows it, unless that is a guess. */
function defaultFact({ field, origin }: PropertyState): string | undefined {
  if (origin !== 'default') return describeDefault(currentMod().profile, field);
  return field.defaultUnpublished === true ? 'Default not published' : undefined;
}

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
    defaultFact(state),
    usual === undefined ? undefined : `Usually ${usual}`,
    field.evidence === undefined || field.evidence === 'documented'
      ? undefined
      : field.evidence === 'declared'
        ? 'from an extension'
        : `${field.evidence}, not documented`,
  ].filter((fact) => fact !== undefined);
  return (
    <p className={classes.help} id={id}>
      {field.help} {facts.length > 0 && <span className={classes.facts}>{facts.join(' · ')}</span>}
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

import type { ReactElement } from 'react';
import type { Field } from '../../shared/game/field.ts';
import type { PropertyState } from '../../shared/mod/model.ts';
import { CodeLines } from './code-lines.tsx';
import classes from './row.module.css';

function explanation(field: Field): string {
  if (field.kind === 'asset') return `Script only: a ${field.type} from the Unreal editor.`;
  if (field.kind === 'unknown') return 'Script only, until an extension gives its type.';
  if (field.kind === 'struct') return `Script only: no member of ${field.struct} is known.`;
  return 'Script only: the form has no editor for such entries.';
}

/** A property that only script can set. */
export function CodeOnly({ state }: { readonly state: PropertyState }): ReactElement {
  return (
    <>
      <p className={classes.codeOnly}>{explanation(state.field)}</p>
      <CodeLines lines={state.writes} />
    </>
  );
}

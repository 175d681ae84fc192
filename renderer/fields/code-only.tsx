import type { ReactElement } from 'react';
import type { Field } from '../../shared/game/field.ts';
import type { PropertyState } from '../../shared/mod/model.ts';
import { CodeLines } from './code-lines.tsx';
import classes from './row.module.css';

function explanation(field: Field): string {
  if (field.kind === 'asset') return `A ${field.type} from the Unreal editor, set in script.`;
  if (field.kind === 'struct')
    return `The members of ${field.struct} are not published, so it is set in script.`;
  return 'The form has no editor for these entries, so they are set in script.';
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

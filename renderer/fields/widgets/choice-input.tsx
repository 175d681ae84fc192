import type { ReactElement } from 'react';
import type { Value } from '../../../shared/game/value.ts';
import { currentMod } from '../../state/open-mod.ts';
import { parseEntry } from '../text/entry-text.ts';
import type { Fault } from '../text/parsed.ts';
import { ClassNote } from './class-note.tsx';
import { CommitInput } from './commit-input.tsx';
import { isAssumed, type WidgetProps } from './widget-props.ts';

interface ChoiceInputProps extends WidgetProps {
  /** Why this place cannot take a value that the field's type can hold. */
  readonly objection?: ((value: Value) => Fault | undefined) | undefined;
}

/** A class, a member of an enum, or a name that identifies its entry. */
export function ChoiceInput(props: ChoiceInputProps): ReactElement {
  const { field, value, port, objection } = props;
  const assumed = isAssumed(props);
  const shown = typeof value === 'string' && !assumed ? value : '';

  function onCommit(text: string): Fault | undefined {
    const parsed = parseEntry(currentMod(), field, text);
    if ('fault' in parsed) return parsed;
    const fault = objection?.(parsed.value);
    if (fault === undefined) port.write(parsed.value);
    return fault;
  }

  return (
    <>
      <CommitInput
        {...props}
        shown={shown}
        placeholder={value === undefined ? 'Unknown' : 'None'}
        onCommit={onCommit}
      />
      {field.kind === 'class' && shown !== '' && <ClassNote name={shown} />}
    </>
  );
}

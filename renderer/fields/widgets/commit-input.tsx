import { Input } from '@mantine/core';
import { useId, type KeyboardEvent, type ReactElement } from 'react';
import type { Field } from '../../../shared/game/field.ts';
import { isKey } from '../keys.ts';
import type { Fault } from '../text/parsed.ts';
import { offersSuggestions } from '../text/suggestions.ts';
import { useUntilChanged } from '../use-until-changed.ts';
import { FaultNote } from './fault-note.tsx';
import { SuggestInput } from './suggest-input.tsx';
import { namingProps, type WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

interface CommitInputProps extends Pick<WidgetProps, 'label' | 'id' | 'helpId'> {
  readonly field: Field;
  readonly shown: string;
  readonly placeholder?: string | undefined;
  readonly taken?: (() => ReadonlySet<string>) | undefined;
  readonly onCommit: (text: string) => Fault | undefined;
}

/**
 * Text that means nothing until it is whole: a class, a map's key, a new entry. It is written on Enter,
 * on a pick, and on leaving, unless it may be only the start of a search.
 */
export function CommitInput(props: CommitInputProps): ReactElement {
  const { field, shown, onCommit } = props;
  const [typing, setTyping] = useUntilChanged<{ readonly text: string; readonly fault?: Fault }>(shown);
  const faultId = useId();

  function commit(text: string): void {
    const fault = text.trim() === shown ? undefined : onCommit(text);
    setTyping(fault && { text, fault });
  }

  function onBlur(): void {
    // Turning to another window, perhaps to copy from it, is not leaving the field.
    if (typing === undefined || typing.fault || !document.hasFocus()) return;
    const { text } = typing;
    if ((field.kind === 'class' || field.kind === 'enum') && text.trim() !== '' && text !== shown) {
      setTyping({ text, fault: { fault: 'Not written yet: pick from the list, or press Enter.' } });
    } else commit(text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (typing === undefined) return;
    if (isKey(event, 'Enter')) commit(typing.text);
    if (isKey(event, 'Escape')) {
      event.preventDefault();
      setTyping(undefined);
    }
  }

  const text = typing?.text ?? shown;
  const input = {
    ...namingProps(props),
    value: text,
    placeholder: props.placeholder,
    error: typing?.fault !== undefined,
    'data-own-undo': text !== shown || undefined,
    'aria-errormessage': typing?.fault && faultId,
    onChange: (event: { currentTarget: { value: string } }) => setTyping({ text: event.currentTarget.value }),
    onBlur,
    onKeyDown,
  };
  return (
    <>
      {offersSuggestions(field) ? (
        <SuggestInput field={field} input={input} taken={props.taken} onPick={commit} />
      ) : (
        <Input {...input} className={classes.text} />
      )}
      <FaultNote fault={typing?.fault} faultId={faultId} />
    </>
  );
}

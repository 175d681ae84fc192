import { Input, Textarea } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { valueFault } from '../../../shared/mod/value-fault.ts';
import { currentMod } from '../../state/open-mod.ts';
import { offersSuggestions } from '../text/suggestions.ts';
import { useDraft } from '../use-draft.ts';
import { FaultNote } from './fault-note.tsx';
import { SuggestInput } from './suggest-input.tsx';
import { namingProps, type WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export type TextProps = WidgetProps<'string' | 'text' | 'name'>;

export function InlineTextInput(
  props: TextProps & { readonly placeholder?: string | undefined },
): ReactElement {
  const { field, value, port } = props;
  const shown = typeof value === 'string' ? value : '';
  const draft = useDraft(port, shown, (text) => {
    const fault = valueFault(currentMod().profile, field, text);
    return fault === undefined ? { value: text } : { fault };
  });
  // A one-line input would drop the line breaks. It stays tall once they go, so as to keep the cursor.
  const [tall, setTall] = useState(field.multiline === true);
  if (!tall && /[\r\n]/.test(shown)) setTall(true);

  const input = {
    ...namingProps(props),
    ...draft.inputProps,
    placeholder: value === undefined ? 'Unknown' : props.placeholder,
  };
  return (
    <>
      {tall ? (
        <Textarea {...input} className={classes.text} autosize minRows={2} maxRows={14} />
      ) : offersSuggestions(field) ? (
        <SuggestInput field={field} input={input} onPick={draft.choose} />
      ) : (
        <Input {...input} className={classes.text} mod={{ unset: props.unset }} />
      )}
      <FaultNote {...draft} />
    </>
  );
}

import type { ReactElement } from 'react';
import type { Wording } from '../../../shared/rules/forms/form.ts';
import { TextButton } from '../../fields/text-button.tsx';
import classes from './rows.module.css';
import { TypedInput, type OnChange } from './typed-input.tsx';

interface ReasonInputProps {
  readonly reason: Wording;
  readonly label: string;
  readonly onChange: OnChange<Wording>;
}

/** A one-line input would drop a line break, so it is shown as this sign. */
const lineBreak = '↵';

/** Inline text. A text key or script stays as it is until it is given up. */
export function ReasonInput({ reason, label, onChange }: ReasonInputProps): ReactElement {
  if (typeof reason === 'string') {
    return (
      <TypedInput
        name="reason"
        label={label}
        className={classes.wide}
        placeholder="What the player is told"
        text={reason.replace(/\r?\n/g, lineBreak)}
        onChange={(text, stroke) => onChange(text.replaceAll(lineBreak, '\n'), stroke)}
      />
    );
  }
  return (
    <div className={classes.inputs}>
      {'code' in reason ? (
        <code className={classes.kept}>{reason.code}</code>
      ) : (
        (['ns', 'key'] as const).map((part) => (
          <TypedInput
            key={part}
            name={part}
            label={`${label}: ${part === 'ns' ? 'namespace' : 'key'}`}
            className={classes.formula}
            text={reason[part]}
            onChange={(text, stroke) => onChange({ ...reason, [part]: text }, stroke)}
          />
        ))
      )}
      <TextButton onClick={() => onChange('', 'click')}>Use inline text</TextButton>
    </div>
  );
}

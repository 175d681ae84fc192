import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { isTextKey } from '../../../shared/game/value.ts';
import { memberPort } from '../port.ts';
import { TextButton } from '../text-button.tsx';
import { InlineTextInput, type TextProps } from './inline-text-input.tsx';
import classes from './widgets.module.css';

const part = { kind: 'string' } as const;

/** Inline text, or the namespace and key of `Localization::GetText`, which stay until text is typed. */
export function TextInput(props: TextProps): ReactElement {
  const { value, port, label } = props;
  const [replacing, setReplacing] = useState(false);
  const inline = useRef<HTMLDivElement>(null);
  const ports = useMemo(() => ({ ns: memberPort(port, 'ns'), key: memberPort(port, 'key') }), [port]);
  useEffect(() => {
    if (replacing) inline.current?.querySelector<HTMLElement>('input, textarea')?.focus();
  }, [replacing]);

  if (!isTextKey(value) || replacing) {
    return (
      <div
        ref={inline}
        className={classes.passThrough}
        onBlur={() => {
          if (document.hasFocus()) setReplacing(false);
        }}
      >
        <InlineTextInput
          {...props}
          placeholder={isTextKey(value) ? `Type to replace ${value.key}` : undefined}
        />
      </div>
    );
  }
  return (
    <>
      <div className={classes.textKey}>
        <InlineTextInput field={part} value={value.ns} port={ports.ns} label={`${label}: namespace`} />
        <InlineTextInput
          field={part}
          value={value.key}
          port={ports.key}
          label={`${label}: key`}
          id={props.id}
          helpId={props.helpId}
        />
      </div>
      <span className={classes.caption}>
        Looked up by namespace and key.{' '}
        <TextButton aria-label={`Use inline text for ${label}`} onClick={() => setReplacing(true)}>
          Use inline text
        </TextButton>
      </span>
    </>
  );
}

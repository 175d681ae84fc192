import { TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Parsed } from '../../../fields/text/parsed.ts';

interface TypedFieldProps<T> {
  readonly label: string;
  readonly description?: string;
  readonly placeholder?: string;
  /** The value as it is shown until something is typed. */
  readonly shown: string;
  readonly parse: (text: string) => Parsed<T>;
  readonly fault: string | undefined;
  readonly onChange: (value: T) => void;
}

/** Keeps its text as typed. While that cannot be read, the form around it cannot be sent. */
export function TypedField<T>({
  shown,
  parse,
  fault,
  onChange,
  ...wording
}: TypedFieldProps<T>): ReactElement {
  const [typed, setTyped] = useState<{ readonly text: string; readonly fault: string | undefined }>();
  return (
    <TextInput
      {...wording}
      autoComplete="off"
      value={typed?.text ?? shown}
      error={typed?.fault ?? fault}
      onChange={({ currentTarget: input }) => {
        const reading = parse(input.value);
        const unread = 'fault' in reading ? reading.fault : undefined;
        input.setCustomValidity(unread ?? '');
        setTyped({ text: input.value, fault: unread });
        if ('value' in reading) onChange(reading.value);
      }}
      onBlur={() => setTyped(typed?.fault === undefined ? undefined : typed)}
    />
  );
}

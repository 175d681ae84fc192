import { TextInput } from '@mantine/core';
import type { ReactElement } from 'react';

interface Props {
  readonly value: string;
  readonly fault: string | undefined;
  readonly onChange: (value: string) => void;
}

export function ClassNameInput({ value, fault, onChange }: Props): ReactElement {
  return (
    <TextInput
      label="Class name"
      description="What script calls it. No other mod may use the same name; players never see it."
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      spellCheck={false}
      autoComplete="off"
      data-autofocus
      value={value}
      error={fault}
      onChange={(event) => onChange(event.currentTarget.value.trim())}
    />
  );
}

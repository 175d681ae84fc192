import { Combobox, Input } from '@mantine/core';
import type { ReactElement } from 'react';

interface SelectProps<T extends string> {
  readonly name?: string;
  readonly label: string;
  readonly className: string | undefined;
  readonly value: string;
  /** Each value with its wording. */
  readonly options: readonly (readonly [T, string])[];
  readonly onChange: (value: T) => void;
}

export function Select<T extends string>(props: SelectProps<T>): ReactElement {
  const { name, label, className, value, options, onChange } = props;
  return (
    <Input
      component="select"
      size="xs"
      name={name}
      aria-label={label}
      className={className}
      pointer
      rightSection={<Combobox.Chevron size="xs" />}
      value={value}
      onChange={(event) => {
        const picked = options.find(([option]) => option === event.currentTarget.value);
        if (picked) onChange(picked[0]);
      }}
    >
      {value === '' && !options.some(([option]) => option === '') && (
        <option value="" disabled>
          Choose…
        </option>
      )}
      {options.map(([option, wording]) => (
        <option key={option} value={option}>
          {wording}
        </option>
      ))}
    </Input>
  );
}

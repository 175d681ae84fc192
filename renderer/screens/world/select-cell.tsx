import { useState, type ReactElement } from 'react';

export interface Option {
  readonly value: string;
  readonly label: string;
}

interface Props {
  readonly label: string;
  readonly value: string | undefined;
  readonly options: readonly Option[];
  /** Names the choice of nothing. Without it, there is no such choice. */
  readonly none?: string;
  /** Said of a value that is not among the options. */
  readonly stray?: string;
  readonly isFlawed?: boolean;
  readonly onChange: (value: string | undefined) => void;
}

const few = 12;

/** Many options are drawn only once it is reached, since each of many rows may offer hundreds. */
export function SelectCell({
  label,
  value = '',
  options,
  none,
  stray,
  isFlawed,
  onChange,
}: Props): ReactElement {
  const [isReached, setReached] = useState(false);
  const chosen = options.filter((option) => option.value === value);
  return (
    <select
      aria-label={label}
      aria-invalid={isFlawed || undefined}
      data-empty={value === '' || undefined}
      value={value}
      onPointerEnter={() => setReached(true)}
      onFocus={() => setReached(true)}
      onChange={(event) => onChange(event.currentTarget.value || undefined)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {value !== '' && chosen.length === 0 && <option value={value}>{`${value} (${stray})`}</option>}
      {(isReached || options.length <= few ? options : chosen).map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

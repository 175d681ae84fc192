import { TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import type { NumberAssumption } from '../../../../shared/simulation/assumptions.ts';
import { useUntilChanged } from '../../../fields/use-until-changed.ts';
import { wholeIn } from '../model/choice.ts';

interface Props {
  readonly spec: Omit<NumberAssumption, 'default'>;
  readonly value: number | undefined;
  readonly onChange: (value: number) => void;
  /** Given where it may be left empty. */
  readonly empty?: { readonly means: string; readonly onClear: () => void };
  /** It is no part of the mod, and so of the mod's undo. */
  readonly isUnsaved?: boolean;
}

export function WholeInput({ spec, value, onChange, empty, isUnsaved }: Props): ReactElement {
  const { label, help, unit, least, most } = spec;
  const [typed, setTyped] = useUntilChanged<string>(String(value));
  const isFaulty =
    typed !== undefined && wholeIn(typed, spec) === undefined && !(empty && typed.trim() === '');

  function onType(text: string): void {
    const number = wholeIn(text, spec);
    setTyped(text);
    if (number !== undefined) onChange(number);
    else if (text.trim() === '') empty?.onClear();
  }

  return (
    <TextInput
      size="xs"
      inputMode="numeric"
      autoComplete="off"
      label={unit ? `${label} (${unit})` : label}
      title={help}
      placeholder={empty?.means}
      value={typed ?? String(value ?? '')}
      error={isFaulty && `It must be a whole number from ${least} to ${most}.`}
      data-own-undo={isFaulty || isUnsaved || undefined}
      onChange={({ currentTarget }) => onType(currentTarget.value)}
    />
  );
}

import { TextInput, Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import { type NumberAssumption, readWhole } from '../../../shared/simulation/assumptions.ts';
import { useUntilChanged } from '../../fields/use-until-changed.ts';
import court from './court.module.css';

interface Props {
  readonly number: Omit<NumberAssumption, 'default'>;
  readonly value: number | undefined;
  readonly onChange: (value: number) => void;
  /** Given where it may be left empty. */
  readonly empty?: { readonly means: string; readonly onClear: () => void };
  /** It is no part of the mod, and so of the mod's undo. */
  readonly isUnsaved?: boolean;
  /** Its label stands above it, as in a narrow pane, and not beside it. */
  readonly isStacked?: boolean;
}

/** Text that is not a fit number stays in the field, where it keeps the form from being run. */
export function WholeInput({ number, value, onChange, empty, isUnsaved, isStacked }: Props): ReactElement {
  const { label, help, unit } = number;
  const [typed, setTyped] = useUntilChanged<string>(String(value));
  const reading =
    typed === undefined || (empty && typed.trim() === '') ? undefined : readWhole(number, typed);
  const fault = typeof reading === 'object' ? reading.fault : undefined;

  function onType(text: string): void {
    const read = readWhole(number, text);
    setTyped(text);
    if (typeof read === 'number' && read !== value) onChange(read);
    else if (text.trim() === '') empty?.onClear();
  }

  const input = (
    <TextInput
      size="xs"
      inputMode="numeric"
      autoComplete="off"
      label={unit ? `${label} (${unit})` : label}
      aria-description={help}
      {...(isStacked ? { title: help } : { classNames: { root: court.assumption, error: court.fault } })}
      placeholder={empty?.means}
      value={typed ?? String(value ?? '')}
      error={fault}
      data-own-undo={fault !== undefined || isUnsaved || undefined}
      onChange={(event) => onType(event.currentTarget.value)}
    />
  );
  if (isStacked) return input;
  return (
    <Tooltip multiline w={240} position="right" label={help}>
      {input}
    </Tooltip>
  );
}

import { TextInput, Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import { type NumberAssumption, readWhole } from '../../../shared/simulation/assumptions.ts';
import { useUntilChanged } from '../../fields/use-until-changed.ts';
import court from './court.module.css';

interface Props {
  readonly number: NumberAssumption;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/** Text that is not a fit number stays in the field, where it keeps the form from being run. */
export function WholeInput({ number, value, onChange }: Props): ReactElement {
  const { label, help, unit } = number;
  const [typed, setTyped] = useUntilChanged<string>(String(value));
  const reading = typed === undefined ? value : readWhole(number, typed);

  function onType(text: string): void {
    const read = readWhole(number, text);
    setTyped(text);
    if (typeof read === 'number' && read !== value) onChange(read);
  }

  return (
    <Tooltip multiline w={240} position="right" label={help}>
      <TextInput
        size="xs"
        inputMode="numeric"
        autoComplete="off"
        label={unit ? `${label} (${unit})` : label}
        aria-description={help}
        classNames={{ root: court.assumption, error: court.fault }}
        value={typed ?? String(value)}
        error={typeof reading === 'number' ? undefined : reading.fault}
        data-own-undo={typeof reading !== 'number' || undefined}
        onChange={(event) => onType(event.currentTarget.value)}
      />
    </Tooltip>
  );
}

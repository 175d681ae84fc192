import { TextInput, Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import { assumptionEdits } from '../../../shared/simulation/assumptions-file.ts';
import {
  type CourtAssumptions,
  type NumberAssumption,
  numberAssumptions,
  type NumberName,
  readAssumption,
} from '../../../shared/simulation/assumptions.ts';
import { useUntilChanged } from '../../fields/use-until-changed.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import classes from './court.module.css';

export function assume(changes: Partial<CourtAssumptions>): void {
  const mergeKey = `court:${Object.keys(changes).join()}`;
  editOrExplain(assumptionEdits(currentMod(), changes), { label: 'Change an assumption', mergeKey });
}

interface Props {
  readonly name: NumberName;
  readonly value: number;
}

/** Text that is not a fit number stays in the field, where it keeps the form from being run. */
export function AssumptionInput({ name, value }: Props): ReactElement {
  const { label, help, unit }: NumberAssumption = numberAssumptions[name];
  const [typed, setTyped] = useUntilChanged<string>(String(value));
  const reading = typed === undefined ? value : readAssumption(name, typed);

  function onType(text: string): void {
    const number = readAssumption(name, text);
    setTyped(text);
    if (typeof number === 'number' && number !== value) assume({ [name]: number });
  }

  return (
    <Tooltip multiline w={240} position="right" label={help}>
      <TextInput
        size="xs"
        inputMode="numeric"
        autoComplete="off"
        label={unit ? `${label} (${unit})` : label}
        aria-description={help}
        classNames={{ root: classes.assumption, error: classes.fault }}
        value={typed ?? String(value)}
        error={typeof reading === 'number' ? undefined : reading.fault}
        data-own-undo={typeof reading !== 'number' || undefined}
        onChange={(event) => onType(event.currentTarget.value)}
      />
    </Tooltip>
  );
}

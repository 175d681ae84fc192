import { Checkbox, NativeSelect } from '@mantine/core';
import type { ReactElement, SyntheticEvent } from 'react';
import { assumptionsOf, type Cast } from '../../../shared/cast/cast-schema.ts';
import { castEdits } from '../../../shared/cast/write-cast.ts';
import { sourceOf } from '../../../shared/mod/read-mod.ts';
import { assumptionEdits } from '../../../shared/simulation/assumptions-file.ts';
import {
  conflictOutcomes,
  conflictWording,
  type CourtAssumptions,
  numberAssumptions,
  type NumberName,
  numberNames,
} from '../../../shared/simulation/assumptions.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { cancelRun, startRun, useCourt } from './court-state.ts';
import classes from './court.module.css';
import { RunButtons } from './run-buttons.tsx';
import { WholeInput } from './whole-input.tsx';

const ofTheRun: readonly NumberName[] = ['years', 'size', 'seed'];

function assume(changes: Partial<CourtAssumptions>): void {
  const mergeKey = `court:${Object.keys(changes).join()}`;
  editOrExplain(assumptionEdits(currentMod(), changes), { label: 'Change an assumption', mergeKey });
}

function assumeBonuses(gettersIncludeBonuses: boolean): void {
  const change = (cast: Cast): Cast => ({
    ...cast,
    assumptions: { ...cast.assumptions, gettersIncludeBonuses },
  });
  editOrExplain(castEdits(currentMod(), change), { label: 'Change an assumption' });
}

interface Props {
  readonly cast: Cast;
  readonly assumptions: CourtAssumptions;
}

export function AssumptionsForm({ cast, assumptions }: Props): ReactElement {
  const percent = useCourt((state) => state.running?.percent);
  const input = (name: NumberName): ReactElement => (
    <WholeInput
      key={name}
      number={numberAssumptions[name]}
      value={assumptions[name]}
      onChange={(value) => assume({ [name]: value })}
    />
  );

  function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const faulty = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (faulty) faulty.focus();
    else startRun({ ...sourceOf(currentMod()), cast, assumptions });
  }

  return (
    <form className={classes.form} aria-label="Assumptions" onSubmit={onSubmit}>
      {ofTheRun.map(input)}
      <RunButtons percent={percent} progressLabel="Years lived" onCancel={cancelRun} />
      <h2>Assumptions</h2>
      <p>The game does not publish these. They are saved with the mod, and change nothing in the game.</p>
      {numberNames.filter((name) => !ofTheRun.includes(name)).map(input)}
      <NativeSelect
        size="xs"
        label="A conflict"
        data={conflictOutcomes.map((value) => ({ value, label: conflictWording[value] }))}
        value={assumptions.conflict}
        onChange={(event) =>
          assume({ conflict: conflictOutcomes[event.currentTarget.selectedIndex] ?? 'blocks' })
        }
      />
      <Checkbox
        size="xs"
        mt={4}
        label="Rules see stats with their bonuses"
        checked={assumptionsOf(cast).gettersIncludeBonuses}
        onChange={(event) => assumeBonuses(event.currentTarget.checked)}
      />
    </form>
  );
}

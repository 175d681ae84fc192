import { Checkbox, NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { presets } from '../../../../shared/cast/presets/presets.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import { worldFor } from '../../../../shared/play/saved/make-setup.ts';
import { playFile, readPlayAssumptions } from '../../../../shared/play/saved/play-file.ts';
import { type PlayNumber, playNumbers } from '../../../../shared/play/setup.ts';
import { numberAssumptions } from '../../../../shared/simulation/assumptions.ts';
import { LinkButton } from '../../../previews/link-button.tsx';
import { Note } from '../../../previews/note.tsx';
import { WholeInput } from '../../../screens/court/whole-input.tsx';
import { useMod } from '../../../state/open-mod.ts';
import { showScreen } from '../../../state/screen.ts';
import { assume } from '../../assume.ts';
import { changeChoice, usePlayer } from '../player-state.ts';
import classes from './tabs.module.css';

const seedSpec = { ...numberAssumptions.seed, help: 'The same seed and steps give the same rolls.' };
const goldSpec = {
  label: 'Starting gold',
  help: 'In place of the faction’s treasury.',
  least: -1_000_000,
  most: 1_000_000,
};

/** It reads the mod as it is now, since its inputs must not lag behind what is typed. */
function Assumptions(): ReactElement | null {
  const reading = readPlayAssumptions(useMod());
  if (!reading.ok) return null;
  const { assumptions } = reading;
  return (
    <section aria-label="Assumptions">
      <h2>Assumptions</h2>
      <Note>The game does not publish these. They are saved in {playFile.path}.</Note>
      <div className={classes.grid}>
        {(Object.keys(playNumbers) as PlayNumber[]).map((name) => (
          <WholeInput
            key={name}
            isStacked
            number={playNumbers[name]}
            value={assumptions[name]}
            onChange={(value) => assume({ [name]: value })}
          />
        ))}
      </div>
      <Checkbox
        size="xs"
        mt={8}
        label="Characters age and die, and traits come and go"
        checked={assumptions.living}
        onChange={({ currentTarget }) => assume({ living: currentTarget.checked })}
      />
      <Note>
        Lifespans and ticks are those of{' '}
        <LinkButton onClick={() => showScreen('court')}>the court simulation</LinkButton>.
      </Note>
    </section>
  );
}

interface MemberProps {
  readonly label: string;
  readonly usual: string;
  readonly names: readonly string[];
  readonly value: string | undefined;
  readonly onChange: (name: string | undefined) => void;
}

/** A chosen name that the world has lost stays in the list, so that another can be chosen instead. */
function MemberSelect({ label, usual, names, value = '', onChange }: MemberProps): ReactElement {
  return (
    <NativeSelect
      size="xs"
      label={label}
      value={value}
      data={[...new Set(['', ...names, value])].map((name) => ({ value: name, label: name || usual }))}
      onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
    />
  );
}

export function SetupTab({ mod }: { readonly mod: Mod }): ReactElement {
  const { choice, session } = usePlayer(({ desk }) => desk);
  const found = worldFor(mod, choice.preset);
  const { characters = [], factions = [] } = found.ok ? found.world : {};
  return (
    <div className={classes.sections}>
      <div>
        <NativeSelect
          size="xs"
          label="World"
          value={choice.preset ?? ''}
          data={[
            { value: '', label: 'The mod’s sample world' },
            ...presets.map(({ id, label }) => ({ value: id, label })),
          ]}
          onChange={({ currentTarget }) =>
            changeChoice({ preset: currentTarget.value || undefined, ruler: undefined, faction: undefined })
          }
        />
        <Note>
          {presets.find(({ id }) => id === choice.preset)?.help ?? (
            <LinkButton onClick={() => showScreen('world')}>Edit the sample world</LinkButton>
          )}
        </Note>
        <div className={classes.grid}>
          <MemberSelect
            label="Faction"
            usual={choice.ruler === undefined ? 'The first' : 'The ruler’s'}
            names={factions.map(({ name }) => name)}
            value={choice.faction}
            onChange={(faction) => changeChoice({ faction, ruler: undefined })}
          />
          <MemberSelect
            label="Ruler"
            usual="The faction’s own"
            names={characters.map(({ name }) => name)}
            value={choice.ruler}
            onChange={(ruler) => changeChoice({ ruler })}
          />
          <WholeInput
            isUnsaved
            isStacked
            number={goldSpec}
            value={choice.gold}
            empty={{ means: 'The faction’s own', onClear: () => changeChoice({ gold: undefined }) }}
            onChange={(gold) => changeChoice({ gold })}
          />
          <WholeInput
            isUnsaved
            isStacked
            number={seedSpec}
            value={choice.seed ?? 1}
            onChange={(seed) => changeChoice({ seed })}
          />
        </div>
        {session.source && <Note>These are not used by {session.source.label}. Changing one leaves it.</Note>}
      </div>
      <Assumptions />
    </div>
  );
}

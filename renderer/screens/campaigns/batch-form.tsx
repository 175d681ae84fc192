import { Checkbox, NativeSelect } from '@mantine/core';
import type { ReactElement, SyntheticEvent } from 'react';
import { measuresOf } from '../../../shared/campaign/measures.ts';
import { policies } from '../../../shared/campaign/policies.ts';
import { orderFor, settingsEdits } from '../../../shared/campaign/settings-file.ts';
import {
  type BatchNumber,
  batchNumbers,
  type BatchSettings,
  type Order,
  policyIds,
} from '../../../shared/campaign/settings.ts';
import { presets } from '../../../shared/cast/presets/presets.ts';
import { type PlayNumber, playNumbers } from '../../../shared/play/setup.ts';
import { assume } from '../../events/assume.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { currentMod, editOrExplain, useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import court from '../court/court.module.css';
import { RunButtons } from '../court/run-buttons.tsx';
import { cancelBatch, startBatch, useCampaigns } from './campaigns-state.ts';
import { WholeInput } from '../court/whole-input.tsx';

function set(changes: Partial<BatchSettings>): void {
  const mergeKey = `campaigns:${Object.keys(changes).join()}`;
  editOrExplain(settingsEdits(currentMod(), changes), { label: 'Change the campaigns', mergeKey });
}

function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
  event.preventDefault();
  const faulty = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
  const made = orderFor(currentMod());
  if (faulty) faulty.focus();
  else if (made.ok) startBatch(currentMod(), made.order);
}

const options = (
  list: readonly { readonly id: string; readonly label: string }[],
): { value: string; label: string }[] => list.map(({ id, label }) => ({ value: id, label }));

export function BatchForm({ settings, setup: { assumptions, world } }: Order): ReactElement {
  const measures = measuresOf(useMod());
  const percent = useCampaigns((state) => state.running?.percent);
  const { policy, measure, preset = '', ruler = '' } = settings;
  const names = [...new Set(world.characters.map(({ name }) => name))];
  const isGone = ruler !== '' && !names.includes(ruler);
  const setting = (name: BatchNumber): ReactElement => (
    <WholeInput
      key={name}
      number={batchNumbers[name]}
      value={settings[name]}
      onChange={(value) => set({ [name]: value })}
    />
  );
  return (
    <form className={court.form} aria-label="Batch" onSubmit={onSubmit}>
      {(['runs', 'years', 'seed'] as const).map(setting)}
      <NativeSelect
        size="xs"
        label="The player chooses"
        data={policyIds.map((id) => ({ value: id, label: policies[id].label }))}
        value={policy}
        onChange={(event) => set({ policy: policyIds[event.currentTarget.selectedIndex] ?? 'random' })}
      />
      {policy === 'greedy' && (
        <NativeSelect
          size="xs"
          label="Greedy for"
          description="Looks one choice ahead."
          data={options(measures)}
          value={measure}
          onChange={(event) => set({ measure: event.currentTarget.value })}
        />
      )}
      <NativeSelect
        size="xs"
        label="World"
        data={options([{ id: '', label: 'The sample world' }, ...presets])}
        value={preset}
        onChange={(event) => set({ preset: event.currentTarget.value || undefined, ruler: undefined })}
      />
      <NativeSelect
        size="xs"
        label="Played as"
        data={[{ value: '', label: 'Its ruler' }, ...names, ...(isGone ? [ruler] : [])]}
        value={ruler}
        error={isGone ? 'This world has nobody of that name.' : undefined}
        onChange={(event) => set({ ruler: event.currentTarget.value || undefined })}
      />
      <RunButtons percent={percent} progressLabel="Campaigns played" onCancel={cancelBatch} />
      <h2>Assumptions</h2>
      <p>The game does not publish these. They are saved with the mod, and change nothing in the game.</p>
      {(Object.keys(playNumbers) as PlayNumber[]).map((name) => (
        <WholeInput
          key={name}
          number={playNumbers[name]}
          value={assumptions[name]}
          onChange={(value) => assume({ [name]: value })}
        />
      ))}
      <Checkbox
        size="xs"
        mt={4}
        label="The court lives"
        checked={assumptions.living}
        onChange={(event) => assume({ living: event.currentTarget.checked })}
      />
      <p>
        People age and die, and traits come and go, by the{' '}
        <LinkButton onClick={() => showScreen('court')}>court’s assumptions</LinkButton>.
      </p>
      <h2>Comparing options</h2>
      {(['compareEvery', 'lookAhead'] as const).map(setting)}
    </form>
  );
}

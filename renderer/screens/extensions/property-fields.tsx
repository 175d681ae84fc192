import { TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { fieldLabel } from '../../../shared/game/field.ts';
import { entry, type Profile } from '../../../shared/game/profile.ts';
import { isList } from '../../../shared/game/value.ts';
import { fieldIfSound, optionKeys, optionsFor } from '../../../shared/mod/extension/declared-field.ts';
import { unknownType } from '../../../shared/mod/extension/script-type.ts';
import { useMod } from '../../state/open-mod.ts';
import { DefaultInput } from './default-input.tsx';
import { DraftChoice, DraftFlag, DraftText, type Option } from './draft-inputs.tsx';
import { numberFrom, textAt, useDraft } from './draft.ts';
import classes from './extensions.module.css';
import { TypeChoice } from './type-choice.tsx';

export function ownerOptions({ contentTypes }: Profile): Option[] {
  return contentTypes.map(({ base, label }) => ({ value: base, label: `${label} (${base})` }));
}

function labelled(labels: Readonly<Record<string, string>>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

const roles = labelled({
  '': 'Nothing special',
  name: 'Its name',
  description: 'Its description',
  icon: 'An icon',
  resource: 'A resource',
});
const scales = labelled({
  '': 'A plain number',
  chance: 'A chance',
  fraction: 'A percentage',
  multiplier: 'A multiplier',
});
const leanings = labelled({ '': 'Neither', higher: 'Higher', lower: 'Lower' });

function UsualRange(): ReactElement {
  const { draft, faults, change } = useDraft();
  const [ends, setEnds] = useState(() => (isList(draft['usual']) ? draft['usual'].map(String) : ['', '']));

  function type(index: number, typed: string): void {
    const next = ends.with(index, typed);
    const usual = next.map(numberFrom).filter((end) => end !== undefined);
    setEnds(next);
    change({ usual: usual.length === 0 ? undefined : usual });
  }

  const fault = faults['usual'] && (ends.includes('') ? 'Give both ends, or neither.' : faults['usual']);
  return (
    <div className={classes.pair}>
      {['Usually from', 'Up to'].map((label, index) => (
        <TextInput
          key={label}
          label={label}
          value={ends[index]}
          error={index === 0 ? fault : fault !== undefined}
          onChange={({ currentTarget }) => type(index, currentTarget.value)}
        />
      ))}
    </div>
  );
}

export function PropertyFields(): ReactElement {
  const { profile } = useMod();
  const { draft, faults, change } = useDraft();
  const [of = '', name = '', type = ''] = ['of', 'name', 'type'].map((key) => textAt(draft, key));
  const field = fieldIfSound(profile, type);
  // An option that the file has and should not is shown too, so that it can be cleared.
  const has = (key: (typeof optionKeys)[number]): boolean =>
    draft[key] !== undefined || (field !== undefined && optionsFor(field).includes(key));
  const siblings = Object.entries(
    profile.contentTypes.find(({ base }) => base === of)?.properties ??
      entry(profile.structs, of)?.fields ??
      {},
  );
  const numbers = siblings.filter(
    ([other, { kind }]) => other !== name && (kind === 'int' || kind === 'float'),
  );
  const none = { value: '', label: 'None' };

  function setType(next: string): void {
    const chosen = fieldIfSound(profile, next);
    const kept: readonly string[] = chosen ? optionsFor(chosen).filter((key) => key !== 'default') : [];
    const dropped = optionKeys.filter((key) => !kept.includes(key));
    change({ type: next, ...Object.fromEntries(dropped.map((key) => [key, undefined])) });
  }

  return (
    <>
      <DraftChoice
        at="of"
        label="Belongs to"
        options={[...ownerOptions(profile), ...Object.keys(profile.structs)]}
      />
      <DraftText at="name" label="Name in script" isFirst />
      <DraftText at="label" label="Label" placeholder={fieldLabel(name, { kind: 'unknown' })} />
      <TypeChoice
        label="Type"
        type={type}
        other={{ value: unknownType, label: 'Not known: script only' }}
        error={faults['type']}
        onChange={setType}
      />
      {has('default') && <DefaultInput key={`default ${type}`} field={field ?? { kind: 'unknown' }} />}
      {has('role') && <DraftChoice at="role" label="Stands for" options={roles} />}
      {has('suggest') && (
        <DraftChoice at="suggest" label="Names to offer" options={[none, ...Object.keys(profile.names)]} />
      )}
      {has('multiline') && <DraftFlag at="multiline" label="Several lines" />}
      {has('unit') && <DraftText at="unit" label="Unit" placeholder="Such as days" />}
      {has('scale') && <DraftChoice at="scale" label="Read as" options={scales} />}
      {has('better') && <DraftChoice at="better" label="Better for the player" options={leanings} />}
      {has('usual') && <UsualRange />}
      {has('atMost') && (
        <DraftChoice at="atMost" label="Never above" options={[none, ...numbers.map(([other]) => other)]} />
      )}
      {has('nonNegative') && <DraftFlag at="nonNegative" label="Never below 0" />}
      <DraftText
        at="group"
        label="Section of the form"
        placeholder="Details"
        known={[...new Set(siblings.flatMap(([, { group }]) => group ?? []))]}
      />
      <div className={classes.double}>
        <DraftText at="help" label="Help" />
      </div>
    </>
  );
}

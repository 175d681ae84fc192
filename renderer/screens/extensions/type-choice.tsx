import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Profile } from '../../../shared/game/profile.ts';
import { fieldIfSound } from '../../../shared/mod/extension/declared-field.ts';
import { basesOf, keyKinds, splitType } from '../../../shared/mod/extension/script-type.ts';
import { useMod } from '../../state/open-mod.ts';
import { including, type Option } from './draft-inputs.tsx';

const plainOptions = Object.entries({
  int32: 'Whole number',
  float: 'Number',
  bool: 'Yes or no',
  FText: 'Text for players',
  FString: 'Plain text',
  FName: 'Name',
  FLinearColor: 'Colour',
}).map(([value, words]) => ({ value, label: `${words} (${value})` }));

export function typeOptions(profile: Profile): Exclude<Option, string>[] {
  const named = (words: string, names: readonly string[]): Exclude<Option, string>[] =>
    names.map((value) => ({ value, label: `${words} (${value})` }));
  return [
    ...plainOptions,
    ...named('Choice', Object.keys(profile.enums)),
    ...named('Struct', Object.keys(profile.structs)),
    ...named(
      'Class',
      basesOf(profile).map((base) => `TSubclassOf<${base}>`),
    ),
  ];
}

const containers = [
  { value: '', label: 'One value' },
  { value: 'Array', label: 'A list (TArray)' },
  { value: 'Set', label: 'A set (TSet)' },
  { value: 'Map', label: 'A map (TMap)' },
];

interface Props {
  readonly label: string;
  readonly type: string;
  /** One more that a single value may be, such as `void`. */
  readonly other: Exclude<Option, string>;
  readonly error: string | undefined;
  readonly onChange: (type: string) => void;
}

/** A script type, put together from choices. */
export function TypeChoice({ label, type, other, error, onChange }: Props): ReactElement {
  const { profile } = useMod();
  const { container = '', inner } = splitType(type);
  const [key = '', entry = ''] = container === 'Map' ? inner.split(',') : ['FName', inner];
  const options = typeOptions(profile);
  const keys = options.filter(({ value }) =>
    keyKinds.includes(fieldIfSound(profile, value)?.kind ?? 'unknown'),
  );

  function choose(parts: { container?: string; key?: string; entry?: string }): void {
    const next = { container, key, entry, ...parts };
    if (next.container === '') return onChange(next.entry);
    const held = next.entry === other.value ? 'FName' : next.entry;
    onChange(`T${next.container}<${next.container === 'Map' ? `${next.key}, ` : ''}${held}>`);
  }

  return (
    <>
      <NativeSelect
        label={label}
        data={including(container === '' ? [...options, other] : options, entry)}
        value={entry}
        error={error}
        onChange={({ currentTarget }) => choose({ entry: currentTarget.value })}
      />
      <NativeSelect
        label="How many"
        data={containers}
        value={container}
        onChange={({ currentTarget }) => choose({ container: currentTarget.value })}
      />
      {container === 'Map' && (
        <NativeSelect
          label="Key"
          data={including(keys, key)}
          value={key}
          onChange={({ currentTarget }) => choose({ key: currentTarget.value })}
        />
      )}
    </>
  );
}

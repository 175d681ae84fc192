import { TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { classNameFault, proposeClassName } from '../../../shared/mod/class-names.ts';
import { useMod } from '../../state/open-mod.ts';

interface Names {
  readonly typedLabel: string;
  readonly label: string;
  readonly name: string;
  readonly fault: string | undefined;
  readonly isReady: boolean;
  readonly setLabel: (label: string) => void;
  readonly setName: (name: string) => void;
}

/** The two names of a new class. The class name follows the display name until the user types one. */
export function useNames(firstLabel = ''): Names {
  const mod = useMod();
  const [typedLabel, setLabel] = useState(firstLabel);
  const [typedName, setName] = useState<string>();
  const label = typedLabel.trim();
  const name = typedName ?? (label === '' ? '' : proposeClassName(mod, label));
  const fault = name === '' ? undefined : classNameFault(mod, name)?.message;
  return { typedLabel, label, name, fault, isReady: name !== '' && fault === undefined, setLabel, setName };
}

export function DisplayNameInput({
  names,
  isStored = true,
}: {
  readonly names: Names;
  readonly isStored?: boolean;
}): ReactElement {
  return (
    <TextInput
      label="Display name"
      description={
        isStored
          ? 'What players see.'
          : 'It only suggests the class name: no property of this type is known to hold a name.'
      }
      autoComplete="off"
      data-autofocus
      value={names.typedLabel}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(event) => names.setLabel(event.currentTarget.value)}
    />
  );
}

export const scriptNameProps = {
  styles: { input: { fontFamily: 'var(--mantine-font-family-monospace)' } },
  spellCheck: false,
  autoComplete: 'off',
  'data-autofocus': true,
} as const;

export function ClassNameInput({ names }: { readonly names: Names }): ReactElement {
  return (
    <TextInput
      label="Class name"
      description="What script calls it. No other mod may use the same name; players never see it."
      {...scriptNameProps}
      value={names.name}
      error={names.fault}
      onChange={(event) => names.setName(event.currentTarget.value.trim())}
    />
  );
}

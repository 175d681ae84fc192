import { Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { type DeclaredWord, wordSubjects, wordTypes } from '../../../../shared/game/declared-word.ts';
import { declaredWord } from '../../../../shared/rules/words/declared.ts';
import { ValueFields } from './value-fields.tsx';
import { reachText, typeLabels, withChanges, withSubject, withType } from './word-draft.ts';

interface WordFieldsProps {
  readonly draft: DeclaredWord;
  readonly onChange: (next: DeclaredWord) => void;
  /** By key. */
  readonly faults: Readonly<Record<string, string>>;
}

export function WordFields({ draft, onChange, faults }: WordFieldsProps): ReactElement {
  const change = (changes: Partial<DeclaredWord>): void => onChange(withChanges(draft, changes));
  const [usual, isNamed] = [declaredWord(draft), draft.name !== '' && faults['name'] === undefined];
  const text = (
    key: 'name' | 'label' | 'help' | 'script',
    label: string,
    placeholder: string,
    description?: string,
  ): ReactElement => (
    <TextInput
      {...{ label, placeholder, description }}
      data-autofocus={key === 'name' || undefined}
      autoComplete="off"
      spellCheck={key === 'help'}
      value={draft[key] ?? ''}
      error={faults[key]}
      onChange={({ currentTarget }) => change({ [key]: currentTarget.value })}
    />
  );
  return (
    <Stack gap="xs">
      <Group grow align="start">
        {text('name', 'Name in rule text', 'piety')}
        {text('label', 'Label', usual.label || 'Piety')}
        <NativeSelect
          label="Speaks of"
          data={wordSubjects.map((value) => ({ value, label: `${value === 'army' ? 'An' : 'A'} ${value}` }))}
          value={draft.of}
          onChange={({ currentTarget }) =>
            onChange(withSubject(draft, wordSubjects[currentTarget.selectedIndex] ?? draft.of))
          }
        />
        <NativeSelect
          label="Type"
          data={wordTypes.map((value) => ({ value, label: typeLabels[value] }))}
          value={draft.type}
          onChange={({ currentTarget }) =>
            onChange(withType(draft, wordTypes[currentTarget.selectedIndex] ?? draft.type))
          }
        />
      </Group>
      {text('help', 'Help', isNamed ? usual.help : 'How devout the character is.')}
      <ValueFields {...{ draft, faults, change }} />
      {text(
        'script',
        'Script',
        '{it}.GetPiety()',
        'Only if you know the game’s call, since a wrong one stops the mod compiling. Left empty, the word gets a binding.',
      )}
      {isNamed && faults['script'] === undefined && (
        <Text size="sm">It reaches the game through {reachText(draft)}.</Text>
      )}
    </Stack>
  );
}

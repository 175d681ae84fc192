import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { type DeclaredWord, wordAdders } from '../../../../shared/game/declared-word.ts';
import type { NumberType } from '../../../../shared/rules/word.ts';
import { declaredWord } from '../../../../shared/rules/words/declared.ts';
import { useMod } from '../../../state/open-mod.ts';
import { numberShown, numberTyped } from '../../world/number-entry.ts';
import { TypedField } from './typed-field.tsx';
import { hasModifiers } from './word-draft.ts';

export interface ValueFieldsProps {
  readonly draft: DeclaredWord;
  /** By key. */
  readonly faults: Readonly<Record<string, string>>;
  readonly change: (changes: Partial<DeclaredWord>) => void;
}

const sampleHelp = 'For whoever in the sample world does not state one.';

function NumberFields({ draft, faults, change }: ValueFieldsProps): ReactElement {
  const { of, whole = false, percent = false, addedBy, better = 'higher' } = draft;
  const type: NumberType = { kind: 'number', percent };
  const number = (key: 'min' | 'max' | 'sample', label: string, placeholder: string): ReactElement => (
    <TypedField
      {...{ label, placeholder }}
      shown={numberShown(type, draft[key])}
      parse={(text) => numberTyped(type, text)}
      fault={faults[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const modifiers = `${of === 'character' ? 'Traits' : 'Buildings'} and events`;
  return (
    <>
      <Group grow align="start">
        {number('min', 'Least', 'No limit')}
        {number('max', 'Most', 'No limit')}
        {number('sample', 'Sample', numberShown(type, declaredWord(draft).sample))}
        <NativeSelect
          label="Held as"
          data={['Any number', 'Whole number', 'Percentage']}
          value={whole ? 'Whole number' : percent ? 'Percentage' : 'Any number'}
          error={faults['whole'] ?? faults['percent']}
          onChange={({ currentTarget: { selectedIndex } }) =>
            change({ whole: selectedIndex === 1, percent: selectedIndex === 2 })
          }
        />
      </Group>
      <Group grow align="start">
        <NativeSelect
          label="May be added to by"
          data={[
            { value: '', label: 'Nothing' },
            { value: 'events', label: 'Events' },
            ...(hasModifiers(of) ? [{ value: 'modifiers-and-events', label: modifiers }] : []),
          ]}
          value={addedBy ?? ''}
          error={faults['addedBy']}
          onChange={({ currentTarget }) =>
            change({ addedBy: wordAdders.find((one) => one === currentTarget.value) })
          }
        />
        <NativeSelect
          label="In campaigns, a player wants"
          disabled={addedBy === undefined}
          data={[
            { value: 'higher', label: 'More of it' },
            { value: 'lower', label: 'Less of it' },
          ]}
          value={better}
          onChange={({ currentTarget }) =>
            change({ better: currentTarget.value === 'lower' ? 'lower' : undefined })
          }
        />
      </Group>
    </>
  );
}

function ChoiceFields({ draft: { options = [], sample }, faults, change }: ValueFieldsProps): ReactElement {
  return (
    <Group grow align="start">
      <TypedField
        label="Options"
        description="With commas between them."
        placeholder="Devout, Lapsed, Heretic"
        shown={options.join(', ')}
        parse={(text) => ({ value: text.split(/[,;]/).flatMap((one) => one.trim() || []) })}
        fault={faults['options']}
        onChange={(typed) => change({ options: typed, sample: typed.find((one) => one === sample) })}
      />
      <NativeSelect
        label="Sample"
        description="For whoever does not state one."
        data={[...new Set(options)]}
        value={typeof sample === 'string' ? sample : (options[0] ?? '')}
        error={faults['sample']}
        onChange={({ currentTarget }) => change({ sample: currentTarget.value })}
      />
    </Group>
  );
}

function ClassFields({ draft: { base }, faults, change }: ValueFieldsProps): ReactElement {
  const types = useMod().profile.contentTypes;
  return (
    <NativeSelect
      label="Kind of class"
      data={[
        ...(types.some((type) => type.base === base)
          ? []
          : [{ value: base ?? '', label: base ?? 'Choose…' }]),
        ...types.map((type) => ({ value: type.base, label: type.label })),
      ]}
      value={base ?? ''}
      error={faults['base'] ?? faults['sample']}
      onChange={({ currentTarget }) => change({ base: currentTarget.value, sample: undefined })}
    />
  );
}

/** The fields that belong to the word's type. */
export function ValueFields(props: ValueFieldsProps): ReactElement {
  const { draft, faults, change } = props;
  const common = { description: sampleHelp, error: faults['sample'] };
  switch (draft.type) {
    case 'number':
      return <NumberFields {...props} />;
    case 'choice':
      return <ChoiceFields {...props} />;
    case 'class':
      return <ClassFields {...props} />;
    case 'truth':
      return (
        <Checkbox
          {...common}
          label="The sample is yes"
          checked={draft.sample === true}
          onChange={({ currentTarget }) => change({ sample: currentTarget.checked })}
        />
      );
    case 'text':
      return (
        <TextInput
          {...common}
          label="Sample"
          value={String(draft.sample ?? '')}
          onChange={({ currentTarget }) => change({ sample: currentTarget.value })}
        />
      );
  }
}

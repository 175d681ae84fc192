import type { ComponentType, ReactElement } from 'react';
import type { ValueRecord } from '../../../shared/game/value.ts';
import type { Section } from '../../../shared/mod/extension/extension-file.ts';
import { isDeclaration } from '../../../shared/mod/extension/read-extension.ts';
import { useDraft } from './draft.ts';
import classes from './extensions.module.css';
import { MethodFields } from './method-fields.tsx';
import { ClassFields, EnumFields, ListFields, StructFields, TypeFields } from './name-fields.tsx';
import { PropertyFields } from './property-fields.tsx';
import { newWord } from './words/word-draft.ts';
import { WordFields } from './words/word-fields.tsx';

function DraftWord(): ReactElement {
  const { draft, faults, change } = useDraft();
  const cleared = Object.fromEntries(Object.keys(draft).map((key) => [key, undefined]));
  return (
    <div className={classes.wide}>
      {isDeclaration('words', draft) && (
        <WordFields draft={draft} faults={faults} onChange={(next) => change({ ...cleared, ...next })} />
      )}
    </div>
  );
}

interface Kind {
  /** On the button that adds one. */
  readonly label: string;
  readonly help: string;
  readonly fresh: ValueRecord;
  readonly fields: ComponentType;
  readonly isWide?: boolean;
}

export const kinds: Readonly<Record<Section, Kind>> = {
  properties: {
    label: 'Property',
    help: 'It gets a field in the form of each class of its type.',
    fresh: { of: 'UTrait', name: '', type: 'int32' },
    fields: PropertyFields,
    isWide: true,
  },
  methods: {
    label: 'Method',
    help: 'One that the game calls and a class may override. One that answers yes or no gets a rule form.',
    fresh: { of: 'UTrait', name: '', returns: 'bool', const: true },
    fields: MethodFields,
    isWide: true,
  },
  types: {
    label: 'Content type',
    help: 'It gets a group in the tree. Declare its properties and methods next.',
    fresh: { base: '' },
    fields: TypeFields,
    isWide: true,
  },
  enums: {
    label: 'Enum or member',
    help: 'Pickers offer its members, and checks know them.',
    fresh: { name: '', members: [] },
    fields: EnumFields,
  },
  names: {
    label: 'Resource or name',
    help: 'Pickers offer these names, and checks know them.',
    fresh: { list: 'resources', names: [] },
    fields: ListFields,
  },
  classes: {
    label: 'Base-game class',
    help: 'Pickers offer it, and your classes may derive from it. Its values stay unknown.',
    fresh: { name: '', base: 'UTrait' },
    fields: ClassFields,
  },
  structs: {
    label: 'Struct',
    help: 'A group of values that a property can hold.',
    fresh: { name: '' },
    fields: StructFields,
  },
  words: {
    label: 'Rule word',
    help: 'A fact about a character, faction, settlement or army that rules and events can use.',
    fresh: newWord,
    fields: DraftWord,
    isWide: true,
  },
};

/** The most wanted first. */
export const kindOrder: readonly Section[] = [
  'types',
  'properties',
  'methods',
  'enums',
  'names',
  'classes',
  'structs',
  'words',
];

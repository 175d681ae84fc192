import type { Use, UseKind } from '../../../shared/events/script/pen.ts';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import type { Mod } from '../../../shared/mod/model.ts';

export type SectionKey = 'variables' | 'conditions' | 'effects' | 'pools' | 'optionSets';

/** One list of the story. */
export interface Section {
  readonly key: SectionKey;
  readonly label: string;
  readonly noun: string;
  /** What it is for, and how it is used. */
  readonly help: string;
  readonly useKinds: readonly UseKind[];
  /** A new item. Its name gets a number where it is taken. */
  readonly fresh: { readonly name: string } & Readonly<Record<string, unknown>>;
}

export const sections: readonly Section[] = [
  {
    key: 'variables',
    label: 'Variables',
    noun: 'variable',
    help: 'A variable is something that events remember, such as how many ships were lost. Set it with the effect “Set a variable”, ask it in a condition, and show it in a text as {Name}.',
    useKinds: ['reads', 'sets'],
    fresh: { name: 'NewVariable', type: 'int' },
  },
  {
    key: 'conditions',
    label: 'Named conditions',
    noun: 'named condition',
    help: 'Name a condition that several events ask. It then stands among the words of every condition in an event.',
    useKinds: ['condition'],
    fresh: { name: 'new_condition' },
  },
  {
    key: 'effects',
    label: 'Named effects',
    noun: 'named effect',
    help: 'Name a list of effects that several events share. It then stands first wherever an effect is added.',
    useKinds: ['effect'],
    fresh: { name: 'new_effect' },
  },
  {
    key: 'pools',
    label: 'Text pools',
    noun: 'text pool',
    help: 'A pool holds wordings, of which one is drawn each time that a text says {@name}.',
    useKinds: ['pool'],
    fresh: { name: 'new_pool', texts: [{ text: '' }] },
  },
  {
    key: 'optionSets',
    label: 'Shared options',
    noun: 'option set',
    help: 'A set holds options that several pages offer after their own. Add it on each of those pages.',
    useKinds: ['option-set'],
    fresh: { name: 'new_set', options: [{ id: 'option' }] },
  },
];

export function usesIn(mod: Mod, { useKinds }: Section, name: string): Use[] {
  return eventsOf(mod).uses.filter(
    (use) => useKinds.includes(use.kind) && use.name.toLowerCase() === name.toLowerCase(),
  );
}

import type { ReactElement } from 'react';
import { within } from '../../../shared/events/graph.ts';
import type { Effect } from '../../../shared/events/schema/effect.ts';
import { storyPath, type Variable } from '../../../shared/events/schema/story.ts';
import { changeableIn } from '../../../shared/events/words/context.ts';
import { cellNamed, cellsIn, cellWord } from '../../../shared/events/words/variables.ts';
import type { Choice } from '../../rules/model/choices.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { variableFor } from './declaring.ts';
import { editsAt, type Change } from './edits-at.ts';
import type { ScopedProps } from './field.tsx';
import { PickField } from './pick-fields.tsx';
import { above, useValueAt } from './writing.ts';

export const typeWordings: Readonly<Record<Variable['type'], string>> = {
  int: 'Whole number',
  float: 'Decimal number',
  bool: 'Yes or no',
  text: 'Text',
  name: 'Name',
};

const typesFor = {
  any: ['int', 'float', 'bool', 'text', 'name'],
  number: ['int', 'float'],
  text: ['text', 'name'],
} as const;

const firstValues = { int: '1', float: '1', bool: 'true', text: '', name: '' };

/** Picks a variable, or declares one under the name that was typed. `number` also offers the slots' own numbers. */
export function VariableField(props: ScopedProps & { readonly holds: keyof typeof typesFor }): ReactElement {
  const { at, scope, label, help, holds } = props;
  const effect = useValueAt<Partial<Effect>>(above(at));
  const types: readonly Variable['type'][] = typesFor[holds];
  const words =
    holds === 'number'
      ? changeableIn(scope)
      : cellsIn(scope)
          .filter(({ variable }) => types.includes(variable.type))
          .map((cell) => cellWord(scope, cell));

  function declarations(typed: string): Choice[] {
    return types.flatMap((type) => {
      const variable = variableFor(currentMod(), typed, type, scope);
      if (!variable) return [];
      const offer = (mark: string, whose: string): Choice => ({
        value: `${mark} ${typed}`,
        label: `New variable ${typed}`,
        help: `${typeWordings[type]}, ${whose}.`,
      });
      return variable.scope
        ? offer(type, `one for each ${variable.scope}`)
        : [
            offer(type, 'one for the whole game'),
            offer(`local ${type}`, 'carried to this event’s follow-ups'),
          ];
    });
  }

  function pick(picked: string): void {
    const [name = '', mark, reach] = picked.split(' ').toReversed();
    const type = types.find((one) => one === mark);
    const made = type && variableFor(currentMod(), name, type, scope);
    const declared: Variable | undefined = made && reach === 'local' ? { ...made, scope: reach } : made;
    const changes: Change[] = [[at, name]];
    const count = scope.realm.story.variables?.length ?? 0;
    if (declared) changes.push([{ file: storyPath, path: ['variables', count] }, declared]);
    const variable = declared ?? cellNamed(scope, name)?.variable;
    // Only a value that the user did not type makes way.
    if (variable && effect?.do === 'set' && Object.values(firstValues).includes(effect.to ?? ''))
      changes.push([within(above(at), 'to'), firstValues[variable.type]]);
    editOrExplain(editsAt(currentMod(), changes), {
      label: declared ? `Declare ${name}` : `Change ${label}`,
    });
  }

  return (
    <PickField
      {...{ at, label, help }}
      placeholder="Choose, or type a new name"
      choices={words.map((word) => ({
        value: word.name,
        label: word.label,
        help: word.help,
        group: word.group ?? '',
      }))}
      asTyped={declarations}
      onPick={pick}
    />
  );
}

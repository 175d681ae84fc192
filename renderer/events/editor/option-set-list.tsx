import type { ReactElement } from 'react';
import { within } from '../../../shared/events/graph.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { showScreen } from '../../state/screen.ts';
import { ConditionField } from '../inputs/condition-field.tsx';
import { Line } from '../inputs/field.tsx';
import { ItemList } from '../inputs/item-list.tsx';
import { ChoiceField } from '../inputs/plain-fields.tsx';
import type { PartProps } from './parts.tsx';

export function OptionSetList({ scope, ...list }: PartProps & { readonly scope: Scope }): ReactElement {
  const names = (scope.realm.story.optionSets ?? []).map(({ name }) => name);
  return (
    <ItemList<{ readonly name: string }>
      {...list}
      noun="option set"
      adder={(add, added) => {
        const name = names.find((one) => !added.some((set) => set.name === one));
        return name === undefined ? (
          <AddButton onClick={() => showScreen('story', 'optionSets')}>Make a set in the story</AddButton>
        ) : (
          <AddButton aria-label="Add an option set" onClick={() => add({ name }, 'name')}>
            Set
          </AddButton>
        );
      }}
    >
      {(_set, at, i) => (
        <Line>
          <ChoiceField
            at={within(at, 'name')}
            label={`Set ${i + 1}`}
            options={names.map((one) => [one, one])}
          />
          <ConditionField at={within(at, 'when')} scope={scope} label="Only if" />
        </Line>
      )}
    </ItemList>
  );
}

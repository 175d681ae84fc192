import type { ReactElement } from 'react';
import { within } from '../../../shared/events/graph.ts';
import type { Ignore } from '../../../shared/events/schema/parts.ts';
import { Line } from '../inputs/field.tsx';
import { ItemList } from '../inputs/item-list.tsx';
import { WordsField } from '../inputs/plain-fields.tsx';
import type { PartProps } from './parts.tsx';
import { AddButton } from '../../rules/rows/add-button.tsx';

export function SilencedList(props: PartProps): ReactElement {
  return (
    <ItemList<Ignore>
      {...props}
      noun="silenced check"
      adder={(add) => (
        <AddButton aria-label="Silence a check" onClick={() => add({ code: '', reason: '' }, 'code')}>
          Check
        </AddButton>
      )}
    >
      {(_ignore, at) => (
        <Line>
          <WordsField at={within(at, 'code')} label="Code" />
          <WordsField at={within(at, 'reason')} label="Reason" />
        </Line>
      )}
    </ItemList>
  );
}

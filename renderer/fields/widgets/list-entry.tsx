import { IconArrowDown, IconArrowUp, IconX } from '@tabler/icons-react';
import { memo, useMemo, type ReactElement } from 'react';
import { sameValue, type Value } from '../../../shared/game/value.ts';
import { IconButton } from '../icon-button.tsx';
import { itemPort, listIn, type Port } from '../port.ts';
import { entryKey } from '../text/entry-text.ts';
import type { Fault } from '../text/parsed.ts';
import { isUnique, type ListField } from '../text/pasted-entries.ts';
import { ChoiceInput } from './choice-input.tsx';
import { EntryInput } from './entry-input.tsx';
import type { FocusNext } from './use-focus-next.ts';
import classes from './widgets.module.css';

interface ListEntryProps {
  readonly field: ListField;
  readonly list: Port;
  readonly index: number;
  readonly value: Value;
  readonly isLast: boolean;
  readonly label: string;
  readonly focusNext: FocusNext;
}

function Entry({ field, list, index, value, isLast, label, focusNext }: ListEntryProps): ReactElement {
  const port = useMemo(() => itemPort(list, index), [list, index]);

  function move(to: number, button: string): void {
    const row = `[data-entry="${to}"]`;
    if (list.write(listIn(list).toSpliced(index, 1).toSpliced(to, 0, value))) {
      focusNext(
        `${row} [name="${button}"]:enabled`,
        `${row} [name="up"]:enabled, ${row} [name="down"]:enabled`,
      );
    }
  }

  function remove(): void {
    if (list.write(listIn(list).toSpliced(index, 1))) {
      focusNext(`[data-entry="${index}"] [name="remove"]`, '[data-adder] :is(input, button)');
    }
  }

  function objection(typed: Value): Fault | undefined {
    if (typed === '' || typed === null)
      return { fault: 'An entry cannot be empty. To drop it, use its × button.' };
    const repeats = listIn(list).some((other, at) => at !== index && entryKey(other) === entryKey(typed));
    return repeats ? { fault: 'That is in the list already.' } : undefined;
  }

  const input = { field: field.of, value, port, label };
  return (
    <li className={classes.entry} data-entry={index}>
      <div className={classes.line}>
        {isUnique(field) && typeof value === 'string' ? (
          <ChoiceInput {...input} objection={objection} />
        ) : (
          <EntryInput {...input} />
        )}
      </div>
      <div className={classes.entryButtons}>
        {field.kind === 'list' && (
          <>
            <IconButton
              icon={IconArrowUp}
              name="up"
              label={`Move ${label} up`}
              disabled={index === 0}
              onClick={() => move(index - 1, 'up')}
            />
            <IconButton
              icon={IconArrowDown}
              name="down"
              label={`Move ${label} down`}
              disabled={isLast}
              onClick={() => move(index + 1, 'down')}
            />
          </>
        )}
        <IconButton icon={IconX} name="remove" label={`Remove ${label}`} onClick={remove} />
      </div>
    </li>
  );
}

export const ListEntry = memo(
  Entry,
  (a, b) =>
    a.list === b.list &&
    a.field === b.field &&
    a.label === b.label &&
    a.isLast === b.isLast &&
    sameValue(a.value, b.value),
);

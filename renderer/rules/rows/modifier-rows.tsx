import { Checkbox } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { modifierText } from '../../../shared/rules/forms/form-text.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { modifierChoices, type Place } from '../model/choices.ts';
import { newId } from '../model/group.ts';
import { amountTypeOf, blankLine, modifierOf, readLine, type ModifierLine } from '../model/modifier-line.ts';
import { AddButton } from './add-button.tsx';
import { OrderButtons } from './order-buttons.tsx';
import { Picker } from './picker.tsx';
import { UnboundMark, WaitingNote } from './row-notes.tsx';
import classes from './rows.module.css';
import { TypedInput, type OnChange, type Stroke } from './typed-input.tsx';

interface ModifierRowsProps {
  readonly lines: readonly ModifierLine[];
  readonly place: Place;
  readonly onChange: OnChange<readonly ModifierLine[]>;
}

export function ModifierRows({ lines, place, onChange }: ModifierRowsProps): ReactElement {
  const [element, focusNext] = useFocusNext();
  const [words, { context }] = [modifierChoices(place), place];

  function lineItem(line: ModifierLine, index: number): ReactElement {
    const label = `modifier ${index + 1}`;
    const reading = readLine(line, context);
    const fault = 'fault' in reading && line.word !== '' ? reading : undefined;
    const type = amountTypeOf(line.word, context);
    const change = (inputs: Partial<ModifierLine>, stroke: Stroke = 'click'): void => {
      const held = stroke === 'next-key' ? line.held : modifierOf(line, context);
      onChange(lines.with(index, { ...line, ...inputs, held }), stroke);
    };
    return (
      <li key={line.id} className={classes.row} data-row={line.id}>
        <div className={classes.inputs}>
          <Picker
            name="word"
            label={`Word of ${label}`}
            placeholder="Choose a word"
            className={classes.word}
            value={line.word}
            choices={words}
            onPick={(word) => {
              change({
                word,
                amount: amountTypeOf(word, context).percent === type.percent ? line.amount : '',
              });
              focusNext(`[data-row="${line.id}"] [name="amount"]`);
            }}
          />
          <span className={classes.between}>changes by</span>
          <TypedInput
            name="amount"
            label={`Amount of ${label}`}
            className={classes.number}
            text={line.amount}
            number={type}
            fault={fault}
            onChange={(amount, stroke) => change({ amount }, stroke)}
          />
          {context.subjects.building !== undefined && (
            <Checkbox
              size="xs"
              label="per level"
              aria-label={`Give ${label} per level`}
              checked={line.perLevel}
              onChange={(event) => change({ perLevel: event.currentTarget.checked })}
            />
          )}
          {words.some(({ value, unbound }) => value === line.word && unbound) && <UnboundMark />}
          <WaitingNote
            fault={fault}
            held={line.held && modifierText(line.held, context)}
            choose={(amount) => change({ amount })}
          />
        </div>
        <OrderButtons items={lines} index={index} label={label} onChange={onChange} focusNext={focusNext} />
        <IconButton
          icon={IconX}
          label={`Remove ${label}`}
          onClick={() => {
            onChange(lines.toSpliced(index, 1), 'click');
            focusNext('[name="add"]');
          }}
        />
      </li>
    );
  }

  function add(): void {
    const line = blankLine(newId());
    onChange([...lines, line], 'click');
    focusNext(`[data-row="${line.id}"] [name="word"]`);
  }

  return (
    <div ref={element} className={classes.list}>
      <ul>{lines.map(lineItem)}</ul>
      <AddButton name="add" aria-label="Add a modifier" onClick={add}>
        Modifier
      </AddButton>
    </div>
  );
}

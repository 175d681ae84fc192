import { useState, type ReactElement } from 'react';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import type { Choice } from '../../rules/model/choices.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { Picker } from '../../rules/rows/picker.tsx';
import classes from './inputs.module.css';

interface AddPickerProps {
  readonly wording: string;
  readonly label: string;
  readonly choices: () => readonly Choice[];
  readonly onPick: (value: string) => void;
}

/** A small button that opens into a searchable list. */
export function AddPicker({ wording, label, choices, onPick }: AddPickerProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [element, focusNext] = useFocusNext();

  function turn(open: boolean): void {
    setOpen(open);
    focusNext('[name="add"]');
  }

  return (
    <div ref={element} className={classes.adder}>
      {isOpen ? (
        <Picker
          name="add"
          label={label}
          placeholder="Type to search"
          className={classes.input}
          value=""
          choices={choices()}
          onPick={(picked) => {
            turn(false);
            onPick(picked);
          }}
          onLeave={(how) => (how === 'escape' ? turn(false) : setOpen(false))}
        />
      ) : (
        <AddButton name="add" aria-label={label} onClick={() => turn(true)}>
          {wording}
        </AddButton>
      )}
    </div>
  );
}

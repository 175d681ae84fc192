import { Input } from '@mantine/core';
import { IconBraces } from '@tabler/icons-react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../fields/icon-button.tsx';
import { isKey } from '../../fields/keys.ts';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { Picker } from '../../rules/rows/picker.tsx';
import { Field, type ScopedProps } from './field.tsx';
import classes from './inputs.module.css';
import { insertsIn, withInsert } from './text-inserts.ts';
import { useStretch, useValueAt, writeAt } from './writing.ts';

interface TextFieldProps extends ScopedProps {
  readonly multiline?: boolean;
  readonly placeholder?: string | undefined;
}

/** What a player reads, with a picker of the tokens and tags that it may hold. */
export function TextField({ at, scope, label, help, multiline, placeholder }: TextFieldProps): ReactElement {
  const text = useValueAt<string>(at) ?? '';
  const stretch = useStretch();
  const area = useRef<HTMLTextAreaElement>(null);
  const [element, focusNext] = useFocusNext();
  const [isPicking, setPicking] = useState(false);

  function open(): void {
    setPicking(true);
    focusNext('[name="insert"]');
  }

  function insert(picked: string): void {
    const { selectionStart: start = 0, selectionEnd: end = 0 } = area.current ?? {};
    const next = withInsert(text, { start, end }, picked);
    flushSync(() => writeAt(at, next.text, `Change ${label}`));
    area.current?.focus();
    area.current?.setSelectionRange(next.caret, next.caret);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const asks = (event.altKey && event.key === 'ArrowDown') || (event.ctrlKey && event.key === ' ');
    if (asks || (!multiline && isKey(event, 'Enter'))) event.preventDefault();
    if (asks) open();
  }

  return (
    <Field {...{ at, label, help }} size="long">
      <div ref={element} className={classes.text} data-multiline={multiline || undefined}>
        <Input
          ref={area}
          component="textarea"
          multiline
          size="xs"
          aria-label={label}
          aria-keyshortcuts="Alt+ArrowDown"
          placeholder={placeholder}
          value={text}
          rightSectionPointerEvents="all"
          rightSection={<IconButton icon={IconBraces} label={`Insert into ${label}`} onClick={open} />}
          onChange={(event) => writeAt(at, event.currentTarget.value, `Change ${label}`, stretch.key())}
          onKeyDown={onKeyDown}
          onBlur={stretch.end}
        />
        {isPicking && (
          <Picker
            name="insert"
            label="What to insert"
            placeholder="Search names, variables, formatting…"
            className={undefined}
            value=""
            choices={insertsIn(scope)}
            onPick={insert}
            onLeave={(how) => (how === 'escape' ? area.current?.focus() : setPicking(false))}
          />
        )}
      </div>
    </Field>
  );
}

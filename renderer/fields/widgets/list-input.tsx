import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isList } from '../../../shared/game/value.ts';
import { currentMod } from '../../state/open-mod.ts';
import { listIn } from '../port.ts';
import { entryKey, parseEntry } from '../text/entry-text.ts';
import type { Fault } from '../text/parsed.ts';
import { isUnique, keyName, pasteIntoList } from '../text/pasted-entries.ts';
import { newEntry } from '../text/value-text.ts';
import { CommitInput } from './commit-input.tsx';
import { FaultNote } from './fault-note.tsx';
import { ListEntry } from './list-entry.tsx';
import { useFocusNext } from './use-focus-next.ts';
import { usePaste } from './use-paste.ts';
import type { WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export function ListInput({
  field,
  value,
  port,
  label,
  id,
  helpId,
}: WidgetProps<'list' | 'set'>): ReactElement {
  const items = isList(value) ? value : [];
  const [root, focusNext] = useFocusNext();
  const paste = usePaste(port, value, (text) => pasteIntoList(currentMod(), field, listIn(port), text));

  function addTyped(text: string): Fault | undefined {
    const parsed = parseEntry(currentMod(), field.of, text);
    if ('fault' in parsed) return parsed;
    if (isUnique(field) && items.some((item) => entryKey(item) === entryKey(parsed.value))) {
      return { fault: 'That is in the list already.' };
    }
    port.write([...items, parsed.value]);
    return undefined;
  }

  function addBlank(): void {
    if (port.write([...items, newEntry(currentMod().profile, field.of)])) {
      focusNext(`[data-entry="${items.length}"] input`);
    }
  }

  return (
    <div ref={root} className={classes.collection} {...paste.rootProps}>
      {items.length > 0 && (
        <ul aria-label={label}>
          {items.map((item, index) => (
            <ListEntry
              key={index}
              field={field}
              list={port}
              index={index}
              value={item}
              isLast={index === items.length - 1}
              label={`${label} ${index + 1}`}
              focusNext={focusNext}
            />
          ))}
        </ul>
      )}
      <div className={classes.line} data-adder>
        {field.of.kind === 'struct' ? (
          <Button
            id={id}
            size="compact-xs"
            variant="default"
            aria-label={`Add to ${label}`}
            leftSection={<IconPlus size={13} />}
            onClick={addBlank}
          >
            Add
          </Button>
        ) : (
          <CommitInput
            field={field.of}
            shown=""
            id={id}
            helpId={helpId}
            label={`Add to ${label}`}
            placeholder="Add one, or paste several"
            taken={() => new Set(items.map((item) => keyName(item).toLowerCase()))}
            onCommit={addTyped}
          />
        )}
        <FaultNote fault={paste.fault} />
      </div>
    </div>
  );
}

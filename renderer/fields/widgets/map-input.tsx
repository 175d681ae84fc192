import { IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isRecord, type Value } from '../../../shared/game/value.ts';
import { currentMod } from '../../state/open-mod.ts';
import { IconButton } from '../icon-button.tsx';
import { entriesIn, memberPort } from '../port.ts';
import { entryKey, parseEntry } from '../text/entry-text.ts';
import type { Fault, Parsed } from '../text/parsed.ts';
import { keyName, pasteIntoMap, splitPair } from '../text/pasted-entries.ts';
import { newEntry } from '../text/value-text.ts';
import { CommitInput } from './commit-input.tsx';
import { EntryInput } from './entry-input.tsx';
import { FaultNote } from './fault-note.tsx';
import { useFocusNext } from './use-focus-next.ts';
import { usePaste } from './use-paste.ts';
import type { WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export function MapInput({ field, value, port, label, id, helpId }: WidgetProps<'map'>): ReactElement {
  const entries = isRecord(value) ? Object.entries(value) : [];
  const [root, focusNext] = useFocusNext();
  const paste = usePaste(port, value, (text) =>
    pasteIntoMap(currentMod(), field, Object.fromEntries(entriesIn(port)), text),
  );
  const write = (next: readonly (readonly [string, Value])[]): boolean =>
    port.write(Object.fromEntries(next));
  const taken = (): ReadonlySet<string> => new Set(entries.map(([key]) => key.toLowerCase()));

  function freeKey(text: string, replacing?: string): Parsed<string> {
    if (text.trim() === '') return { fault: 'An entry needs a name. To drop it, use its × button.' };
    const parsed = parseEntry(currentMod(), field.key, text);
    if ('fault' in parsed) return parsed;
    const name = keyName(parsed.value);
    const other = entries.find(([key]) => key !== replacing && entryKey(key) === entryKey(name));
    return other ? { fault: `${other[0]} has an entry already.` } : { value: name };
  }

  function rename(from: string, text: string): Fault | undefined {
    const parsed = freeKey(text, from);
    if ('fault' in parsed) return parsed;
    write(entries.map(([key, item]) => [key === from ? parsed.value : key, item]));
    return undefined;
  }

  function addTyped(text: string): Fault | undefined {
    if (splitPair(text).length > 1) return paste.add(text);
    const parsed = freeKey(text);
    if ('fault' in parsed) return parsed;
    if (write([...entries, [parsed.value, newEntry(currentMod().profile, field.of)]])) {
      focusNext(`[data-value-of="${CSS.escape(parsed.value)}"] input`);
    }
    return undefined;
  }

  function remove(index: number): void {
    if (write(entries.toSpliced(index, 1)))
      focusNext(`[data-entry="${index}"] [name="remove"]`, '[data-adder] input');
  }

  return (
    <div ref={root} className={classes.collection} {...paste.rootProps}>
      {entries.length > 0 && (
        <ul aria-label={label}>
          {entries.map(([key, item], index) => (
            <li key={index} className={classes.entry} data-entry={index}>
              <div className={classes.line} data-pair>
                <CommitInput
                  field={field.key}
                  shown={key}
                  label={`${label} ${index + 1}`}
                  taken={taken}
                  onCommit={(text) => rename(key, text)}
                />
                <div key={key} className={classes.passThrough} data-value-of={key}>
                  <EntryInput
                    field={field.of}
                    value={item}
                    port={memberPort(port, key)}
                    label={`${label}: ${key}`}
                  />
                </div>
              </div>
              <div className={classes.entryButtons}>
                <IconButton
                  icon={IconX}
                  name="remove"
                  label={`Remove ${key} from ${label}`}
                  onClick={() => remove(index)}
                />
              </div>
            </li>
          ))}
        </ul>
      )}
      <div className={classes.line} data-adder>
        <CommitInput
          field={field.key}
          shown=""
          id={id}
          helpId={helpId}
          label={`Add to ${label}`}
          placeholder="Add one, or paste rows of name and value"
          taken={taken}
          onCommit={addTyped}
        />
        <FaultNote fault={paste.fault} />
      </div>
    </div>
  );
}

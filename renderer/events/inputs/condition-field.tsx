import { useMemo, useState, type ReactElement } from 'react';
import { contextIn } from '../../../shared/events/words/context.ts';
import { readCondition } from '../../../shared/events/words/read.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { blankGroup, isHalfBuilt, newId, type Group } from '../../rules/model/group.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { RuleRows } from '../../rules/rows/rule-rows.tsx';
import type { Stroke } from '../../rules/rows/typed-input.tsx';
import { RuleTextEditor } from '../../rules/text/rule-text-editor.tsx';
import { useMod } from '../../state/open-mod.ts';
import { completeCondition, rowsFor, textOfRows } from './condition-text.ts';
import { Field, type ScopedProps } from './field.tsx';
import classes from './inputs.module.css';
import { forget, keep, useKeptAt } from './kept.ts';
import { useStretch, useValueAt, writeAt } from './writing.ts';

/** As rows or as rule text. Text that is at fault has no rows. */
export function ConditionField({ at, scope, label, help }: ScopedProps): ReactElement {
  const text = useValueAt<string>(at) ?? '';
  const kept = useKeptAt<Group>(at);
  const [wantsText, setWantsText] = useState(false);
  const [element, focusNext] = useFocusNext();
  const stretch = useStretch();
  const [context, { supplied }] = [contextIn(scope), bridgeOf(useMod())];
  const place = useMemo(
    () => ({ context, isBound: (binding: string) => Object.hasOwn(supplied, binding) }),
    [context, supplied],
  );
  const reading = useMemo(() => readCondition(text, context), [text, context]);
  const fault = reading.ok ? undefined : reading.fault;
  const rule = reading.ok && text.trim() !== '' ? reading.value : undefined;
  const root = kept?.basis === text ? kept.value : rowsFor(rule, kept?.value, context);
  const isText = wantsText || fault !== undefined;
  const isEmpty = !isText && !root;

  function changeRows(next: Group, stroke: Stroke): void {
    if (stroke !== 'next-key') stretch.end();
    const written = textOfRows(next, context, text);
    if (written !== text && !writeAt(at, written, `Change ${label}`, stretch.key())) return;
    if (next.rows.length > 0) return keep(at, written, next, isHalfBuilt(next, context));
    forget(at);
    focusNext('[name="begin"]');
  }

  function begin(): void {
    keep(at, text, blankGroup(newId()), false);
    focusNext('[name="word"]');
  }

  function turn(): void {
    setWantsText(!isText);
    focusNext('.cm-content');
  }

  const tools = (
    <>
      {isEmpty && (
        <AddButton name="begin" aria-label={`Add a condition: ${label}`} onClick={begin}>
          Condition
        </AddButton>
      )}
      <button
        type="button"
        className={classes.turn}
        aria-label={`${isText ? 'Show as rows' : 'Type as text'}: ${label}`}
        disabled={fault !== undefined}
        onClick={turn}
      >
        {isText ? 'Show as rows' : 'Type as text'}
      </button>
    </>
  );
  return (
    <div ref={element} className={classes.block}>
      <Field {...{ at, label, tools }} help={isEmpty ? undefined : help} size="block" fault={fault?.message}>
        {isText ? (
          <div className={classes.rule} onBlur={stretch.end}>
            <RuleTextEditor
              {...{ text, fault, label, context }}
              example="One to a line, such as: ruler.age > 40"
              readOnly={false}
              complete={(typed, caret) => completeCondition(typed, caret, context)}
              onChange={(typed) => {
                // Mending the last fault must not take the editor away.
                setWantsText(true);
                writeAt(at, typed, `Change ${label}`, stretch.key());
              }}
            />
          </div>
        ) : (
          root && (
            <fieldset className={classes.rows} aria-label={label}>
              <RuleRows compact root={root} place={place} onChange={changeRows} />
            </fieldset>
          )
        )}
      </Field>
    </div>
  );
}

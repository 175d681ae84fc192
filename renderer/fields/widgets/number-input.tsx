import { Input } from '@mantine/core';
import type { KeyboardEvent, ReactElement } from 'react';
import { leaning, multiplierMeaning } from '../text/number-notes.ts';
import { stepped } from '../text/number-steps.ts';
import { isPercentage, parseNumber, parsePlainNumber, plainNumber, showNumber } from '../text/number-text.ts';
import { useDraft } from '../use-draft.ts';
import { FaultNote } from './fault-note.tsx';
import { namingProps, type WidgetProps } from './widget-props.ts';
import classes from './widgets.module.css';

export function NumberInput(
  props: WidgetProps<'int' | 'float'> & { readonly prefix?: string },
): ReactElement {
  const { field, port, expression, prefix } = props;
  const value = typeof props.value === 'number' ? props.value : undefined;
  const parse = port.writeCode ? parseNumber : parsePlainNumber;
  const shown =
    expression?.replace(/\s*[\r\n]\s*/g, ' ') ?? (value === undefined ? '' : showNumber(field, value));
  const draft = useDraft(
    port,
    shown,
    (text) => {
      const parsed = parse(field, text);
      // The check on the file would answer in the script's unit, which is not the one being typed.
      const impossible =
        field.scale === 'chance' && 'value' in parsed && (parsed.value < 0 || parsed.value > 1);
      return impossible ? { fault: 'This must lie between 0% and 100%.' } : parsed;
    },
    port.unset,
  );
  const reading = parse(field, draft.text);
  const isCode = 'code' in reading || ('fault' in reading && /[*/(]|\d\s*[-+]/.test(draft.text));
  const percent = isPercentage(field);
  const sign = prefix ?? (field.scale === 'multiplier' ? '×' : undefined);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    // A stray arrow key must not turn an expression into its result.
    if (direction === 0 || value === undefined || isCode) return draft.inputProps.onKeyDown(event);
    event.preventDefault();
    const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1;
    return draft.type(showNumber(field, stepped(field, value, direction * size)));
  }

  const current = draft.written ? value : undefined;
  return (
    <>
      <Input
        {...namingProps(props)}
        {...draft.inputProps}
        onKeyDown={onKeyDown}
        className={classes.number}
        mod={{ code: isCode, unset: props.unset }}
        spellCheck={false}
        placeholder={value === undefined ? 'Unknown' : undefined}
        leftSection={sign}
        leftSectionWidth={22}
        leftSectionPointerEvents="none"
        rightSection={percent && !isCode ? '%' : undefined}
        rightSectionWidth={22}
      />
      <span className={classes.aside}>
        {current !== undefined && isCode && (
          <span className={classes.result}>
            = {plainNumber(current)}
            {percent && ` (${showNumber(field, current)}%)`}
          </span>
        )}
        {field.unit !== undefined && <span>{field.unit}</span>}
        {current !== undefined && current !== 0 && percent && !isCode && (
          <span>
            <code>{plainNumber(current)}</code> in script
          </span>
        )}
        {current !== undefined && field.scale === 'multiplier' && (
          <span data-leaning={leaning(field, current)}>{multiplierMeaning(current)}</span>
        )}
      </span>
      <FaultNote {...draft} />
    </>
  );
}

import { Input } from '@mantine/core';
import { useRef, type KeyboardEvent, type ReactElement, type Ref } from 'react';
import type { NumberType } from '../../../shared/rules/word.ts';
import { isKey } from '../../fields/keys.ts';
import { stepped } from '../../fields/text/number-steps.ts';
import { parseNumber, showNumber } from '../../fields/text/number-text.ts';
import type { Fault } from '../../fields/text/parsed.ts';
import { fieldOf } from '../model/value-text.ts';

/** How a change came about. The keystrokes of one stretch of typing are one undo step. */
export type Stroke = 'click' | 'first-key' | 'next-key';

export type OnChange<T> = (value: T, stroke: Stroke) => void;

interface TypedInputProps {
  readonly ref?: Ref<HTMLInputElement>;
  readonly name: string;
  readonly label: string;
  readonly className: string | undefined;
  readonly placeholder?: string;
  readonly text: string;
  /** Gives it a unit, and steps on the arrow keys. */
  readonly number?: NumberType;
  readonly fault?: Fault | undefined;
  readonly onChange: OnChange<string>;
}

/** An input within a row. The row keeps its text, so that the text outlives it. */
export function TypedInput(props: TypedInputProps): ReactElement {
  const { ref, name, label, className, placeholder, text, number, fault, onChange } = props;
  const before = useRef<string>(undefined);
  const field = number && fieldOf(number);
  const reading = field && parseNumber(field, text);
  const isCode = reading !== undefined && /[a-z(*/]|\d\s*[-+]/i.test(text);

  function type(typed: string): void {
    const stroke = before.current === undefined ? 'first-key' : 'next-key';
    before.current ??= text;
    onChange(typed, stroke);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    if (direction !== 0 && field && reading && 'value' in reading && !isCode) {
      event.preventDefault();
      const size = event.shiftKey ? 10 : event.altKey ? 0.1 : 1;
      type(showNumber(field, stepped(field, reading.value, direction * size)));
    }
    if (isKey(event, 'Escape') && before.current !== undefined) type(before.current);
    if (isKey(event, 'Escape') || isKey(event, 'Enter')) before.current = undefined;
  }

  return (
    <Input
      ref={ref}
      size="xs"
      name={name}
      aria-label={label}
      className={className}
      mod={{ code: isCode }}
      style={{ '--length': text.length }}
      placeholder={placeholder}
      autoComplete="off"
      spellCheck={name === 'reason'}
      value={text}
      error={fault !== undefined && fault.unfinished !== true}
      // Text at fault is in no undo step, so the mod's undo would reach past it.
      data-own-undo={(fault !== undefined && text !== '') || undefined}
      rightSection={number?.percent === true && !isCode && !text.includes('%') ? '%' : undefined}
      rightSectionWidth={22}
      onChange={(event) => type(event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={() => (before.current = undefined)}
    />
  );
}

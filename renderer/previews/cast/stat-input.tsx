import { Input, Slider } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { statLimit } from '../../../shared/cast/cast-schema.ts';
import { tidy } from '../../../shared/cast/tally.ts';
import { parsePlainNumber, plainNumber } from '../../fields/text/number-text.ts';
import type { Parsed } from '../../fields/text/parsed.ts';
import classes from './sheet.module.css';

interface Props {
  readonly name: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

const steps: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

function parseStat(text: string): Parsed<number> {
  const parsed = parsePlainNumber({ kind: 'float' }, text);
  const tooLarge = 'value' in parsed && Math.abs(parsed.value) > statLimit;
  return tooLarge ? { fault: `A stat must lie between ${-statLimit} and ${statLimit}.` } : parsed;
}

/** The slider covers the usual 0 to 100. The number takes any stat, since the game's can be negative. */
export function StatInput({ name, value, onChange }: Props): ReactElement {
  // A half-typed number such as `-` or `2.` stays, until something else, such as undo, moves the value.
  const [draft, setDraft] = useState<{ readonly text: string; readonly value: number }>();
  const text = draft?.value === value ? draft.text : plainNumber(value);
  const parsed = parseStat(text);
  const fault = 'fault' in parsed && !parsed.unfinished ? parsed.fault : undefined;

  function type(typed: string): void {
    const next = parseStat(typed);
    setDraft({ text: typed, value: 'value' in next ? next.value : value });
    if ('value' in next) onChange(next.value);
  }

  return (
    <div className={classes.statInput}>
      <span>{name}</span>
      <Slider
        size="sm"
        label={null}
        thumbLabel={`Slide base ${name}`}
        value={Math.min(100, Math.max(0, value))}
        onChange={onChange}
      />
      <Input
        size="xs"
        inputMode="decimal"
        aria-label={`Base ${name}`}
        value={text}
        error={fault !== undefined}
        onChange={(event) => type(event.currentTarget.value)}
        onBlur={() => setDraft(undefined)}
        onKeyDown={(event) => {
          const step = steps[event.key];
          if (step === undefined) return;
          event.preventDefault();
          type(plainNumber(tidy(value + step)));
        }}
      />
      {fault && <span role="alert">{fault}</span>}
    </div>
  );
}

import { Input, Slider } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { scaleOf } from '../../../shared/cast/reasons/candidates.ts';
import { tidy } from '../../../shared/cast/tally.ts';
import { shifted } from '../../../shared/rules/text/numbers.ts';
import type { NumberType } from '../../../shared/rules/word.ts';
import { parsePlainNumber, plainNumber } from '../../fields/text/number-text.ts';
import classes from './reasons.module.css';

interface Props {
  readonly label: string;
  readonly type: NumberType;
  readonly value: number;
  /** The sample's own value, which is marked on the slider. */
  readonly original: number;
  readonly onChange: (value: number) => void;
}

const steps: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** The slider covers the usual range, and grows to take in whatever has been typed or tried. */
export function NumberFact({ label, type, value, original, onChange }: Props): ReactElement {
  const { least, most, step, limits } = scaleOf(type);
  const [reach, setReach] = useState({ least, most });
  if (value < reach.least || value > reach.most)
    setReach({
      least: Math.min(reach.least, Math.floor(value)),
      most: Math.max(reach.most, Math.ceil(value)),
    });
  const places = type.percent ? 2 : 0;
  // A half-typed number such as `-` stays until the slider moves the value.
  const [draft, setDraft] = useState<{ readonly text: string; readonly value: number }>();
  const text = draft?.value === value ? draft.text : plainNumber(shifted(value, places));
  const within = (number: number): number => Math.min(Math.max(number, limits[0]), limits[1]);

  function typeIn(typed: string): void {
    const parsed = parsePlainNumber({ kind: type.int ? 'int' : 'float' }, typed);
    const next = 'value' in parsed ? within(shifted(parsed.value, -places)) : value;
    setDraft({ text: typed, value: next });
    onChange(next);
  }

  return (
    <>
      <Slider
        size="sm"
        label={null}
        thumbLabel={`What if ${label}`}
        min={reach.least}
        max={reach.most}
        step={step}
        value={value}
        marks={original >= reach.least && original <= reach.most ? [{ value: original }] : []}
        className={classes.slider}
        onChange={(next) => onChange(tidy(next))}
      />
      <Input
        size="xs"
        inputMode="decimal"
        aria-label={`Try ${label}${type.percent ? ', per cent' : ''}`}
        value={text}
        rightSection={type.percent && '%'}
        rightSectionWidth={16}
        onChange={(event) => typeIn(event.currentTarget.value)}
        onBlur={() => setDraft(undefined)}
        onKeyDown={(event) => {
          const direction = steps[event.key];
          if (direction === undefined) return;
          event.preventDefault();
          onChange(within(tidy(value + direction * step)));
        }}
      />
    </>
  );
}

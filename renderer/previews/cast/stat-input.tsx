import { NumberInput, Slider } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { statLimit } from '../../../shared/cast/cast-schema.ts';
import styles from './sheet.module.css';

interface Props {
  readonly name: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

function statIn(typed: string | number): number | undefined {
  return typed !== '' && Math.abs(Number(typed)) <= statLimit ? Number(typed) : undefined;
}

/** The slider covers the usual 0 to 100. The number takes any stat, since the game's can be negative. */
export function StatInput({ name, value, onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<string | number>();
  // A half-typed number such as `-` or `2.` stays, until something else, such as undo, moves the value.
  const draft = typed !== undefined && (statIn(typed) ?? value) === value ? typed : undefined;
  const tooLarge = Math.abs(Number(draft)) > statLimit;
  return (
    <div className={styles['statInput']}>
      <span>{name}</span>
      <Slider
        size="sm"
        label={null}
        thumbLabel={`Slide base ${name}`}
        value={Math.min(100, Math.max(0, value))}
        onChange={onChange}
      />
      <NumberInput
        size="xs"
        hideControls
        aria-label={`Base ${name}`}
        value={draft ?? value}
        error={tooLarge}
        onBlur={() => setTyped(undefined)}
        onChange={(next) => {
          setTyped(next);
          const stat = statIn(next);
          if (stat !== undefined) onChange(stat);
        }}
      />
      {tooLarge && (
        <span role="alert">
          A stat must lie between {-statLimit} and {statLimit}.
        </span>
      )}
    </div>
  );
}

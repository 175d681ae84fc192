import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { daysInMonth } from '../../../shared/game/calendar.ts';
import type { Input } from '../../../shared/play/inputs.ts';
import type { Playthrough } from '../../../shared/play/playthrough.ts';
import { HappenForm } from './happen-form.tsx';
import { actionKeys } from './model/keys.ts';
import { outlookOf } from './model/outlook.ts';
import classes from './player.module.css';

const waits = [
  { action: 'day', label: 'A day', days: 1 },
  { action: 'month', label: 'A month', days: daysInMonth },
  { action: 'wait', label: 'Until a popup', days: undefined },
] as const;

interface Props {
  readonly playthrough: Playthrough;
  readonly act: (input: Input) => void;
}

/** Between popups, when the clock may run. */
export function Interlude({ playthrough, act }: Props): ReactElement {
  const { heading, next } = outlookOf(playthrough);
  return (
    <section className={classes.interlude} aria-label="Between popups">
      <h2>{heading}</h2>
      <p>{next}</p>
      <div className={classes.waits}>
        <span aria-hidden>Wait</span>
        {waits.map(({ action, label, days }) => (
          <Button
            key={action}
            size="compact-xs"
            variant={days ? 'default' : 'filled'}
            aria-label={`Wait ${label.toLowerCase()}`}
            aria-keyshortcuts={actionKeys[action]}
            data-key={action}
            onClick={() => act({ do: 'wait', ...(days && { days }) })}
          >
            {label} <kbd aria-hidden>{actionKeys[action]}</kbd>
          </Button>
        ))}
      </div>
      <HappenForm play={playthrough.play} act={act} />
    </section>
  );
}

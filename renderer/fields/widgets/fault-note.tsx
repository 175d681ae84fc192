import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { useRowButton } from '../row-buttons.ts';
import type { Fault } from '../text/parsed.ts';
import classes from './widgets.module.css';

interface FaultNoteProps {
  readonly fault: Fault | undefined;
  readonly faultId?: string;
  readonly choose?: (reading: string) => void;
}

/** Why what was typed is not written. It takes the last line of the widget's row. */
export function FaultNote({ fault, faultId, choose }: FaultNoteProps): ReactElement | null {
  const inRow = useRowButton();
  if (fault === undefined || fault.unfinished === true) return null;
  return (
    <div className={classes.fault} id={faultId} role="alert">
      <span>{fault.fault}</span>
      {choose &&
        fault.readings?.map((reading) => (
          <Button
            key={reading}
            {...inRow}
            size="compact-xs"
            variant="default"
            onClick={() => choose(reading)}
          >
            {reading}
          </Button>
        ))}
    </div>
  );
}

import { Button, Progress } from '@mantine/core';
import { IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import classes from './court.module.css';

interface Props {
  /** Undefined while nothing runs. */
  readonly percent: number | undefined;
  readonly progressLabel: string;
  readonly onCancel: () => void;
}

/** Run submits the form around it. */
export function RunButtons({ percent, progressLabel, onCancel }: Props): ReactElement {
  return (
    <>
      <div className={classes.buttons}>
        <Button type="submit" size="xs" leftSection={<IconPlayerPlay size={14} />}>
          Run
        </Button>
        <Button
          size="xs"
          variant="default"
          disabled={percent === undefined}
          leftSection={<IconPlayerStop size={14} />}
          onClick={onCancel}
        >
          Cancel
        </Button>
      </div>
      <div className={classes.progress}>
        {percent !== undefined && (
          <>
            <Progress.Root size="sm" transitionDuration={0}>
              {/* A long run stays at 0% for a while, and must show that it has begun. */}
              <Progress.Section value={percent} miw={6} aria-label={progressLabel} />
            </Progress.Root>
            <span aria-hidden>{percent}%</span>
          </>
        )}
      </div>
    </>
  );
}

import { Button } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Severity } from '../../shared/checks/problem.ts';
import { SeverityIcon } from './icons.tsx';
import classes from './notice.module.css';

interface Props {
  readonly severity: Severity;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

/** For a notice's `action`. */
export function noticeButton(label: string, onClick: () => void): ReactElement {
  return (
    <Button size="compact-xs" variant="default" onClick={onClick}>
      {label}
    </Button>
  );
}

/** A strip across the top of a pane. */
export function Notice({ severity, action, children }: Props): ReactElement {
  return (
    <div role="alert" className={classes.notice} data-severity={severity}>
      <SeverityIcon severity={severity} />
      <p>{children}</p>
      {action}
    </div>
  );
}

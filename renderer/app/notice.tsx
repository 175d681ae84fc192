import type { ReactElement, ReactNode } from 'react';
import type { Severity } from '../../shared/checks/problem.ts';
import { SeverityIcon } from './icons.tsx';
import classes from './notice.module.css';

interface Props {
  readonly severity: Severity;
  readonly action?: ReactNode;
  readonly children: ReactNode;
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

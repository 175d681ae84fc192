import { IconAlertCircle, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import type { Severity } from '../../shared/checks/problem.ts';
import classes from './notes.module.css';

const icons = { error: IconAlertCircle, warning: IconAlertTriangle, note: IconInfoCircle };

interface NoteProps {
  readonly severity: Severity;
  /** It answers what the user just did, so a screen reader should say it at once. */
  readonly alert?: boolean;
  readonly children: ReactNode;
}

export function Note({ severity, alert, children }: NoteProps): ReactElement {
  const Icon = icons[severity];
  return (
    <div className={classes.note} data-severity={severity} role={alert === true ? 'alert' : undefined}>
      <Icon size={15} title={severity} />
      <div>{children}</div>
    </div>
  );
}

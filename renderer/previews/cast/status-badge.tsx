import { IconAlertTriangle, IconCheck, IconPointFilled, IconQuestionMark, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import classes from './cast-table.module.css';
import type { Status } from './status.ts';

const icons = {
  good: IconCheck,
  held: IconPointFilled,
  bad: IconX,
  caution: IconAlertTriangle,
  unknown: IconQuestionMark,
  quiet: undefined,
};

interface Props {
  readonly status: Status;
  /** Stands for its text where there is little room. */
  readonly short?: string;
}

export function StatusBadge({ status, short }: Props): ReactElement {
  const Icon = icons[status.tone];
  return (
    <span className={classes.status} data-tone={status.tone} title={status.unknown?.reason ?? status.text}>
      {Icon && <Icon size={12} stroke={2.5} aria-hidden />}
      <span>{short ?? status.text}</span>
    </span>
  );
}

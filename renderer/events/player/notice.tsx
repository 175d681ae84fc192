import type { ReactElement, ReactNode } from 'react';
import classes from './player.module.css';

interface Props {
  readonly tone: 'error' | 'warning' | 'note';
  readonly title: string;
  readonly children: ReactNode;
}

export function Notice({ tone, title, children }: Props): ReactElement {
  return (
    <div className={classes.notice} data-tone={tone}>
      <b>{title}</b> {children}
    </div>
  );
}

import type { ReactElement, ReactNode } from 'react';
import classes from './preview.module.css';

/** Reads as part of a sentence, and takes the modder to a class, a field or a line. */
export function LinkButton({
  onClick,
  children,
}: {
  readonly onClick: () => void;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <button type="button" className={classes.link} onClick={onClick}>
      {children}
    </button>
  );
}

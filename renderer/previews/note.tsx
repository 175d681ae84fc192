import type { ReactElement, ReactNode } from 'react';
import classes from './preview.module.css';

/** The studio's own small print, beside a result. */
export function Note({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className={classes.note}>{children}</p>;
}

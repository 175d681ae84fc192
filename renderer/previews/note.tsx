import type { ReactElement, ReactNode } from 'react';
import styles from './preview.module.css';

/** The studio's own small print, beside a result. */
export function Note({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className={styles['note']}>{children}</p>;
}

import { IconPlus } from '@tabler/icons-react';
import type { ComponentProps, ReactElement } from 'react';
import classes from './rows.module.css';

export function AddButton({ children, ...button }: ComponentProps<'button'>): ReactElement {
  return (
    <button type="button" className={classes.add} {...button}>
      <IconPlus size={13} aria-hidden />
      {children}
    </button>
  );
}

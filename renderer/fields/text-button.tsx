import type { ComponentProps, ReactElement } from 'react';
import classes from './controls.module.css';
import { useRowButton } from './row-buttons.ts';

/** An action that sits within a sentence. */
export function TextButton(props: ComponentProps<'button'>): ReactElement {
  return <button type="button" className={classes.textButton} {...useRowButton()} {...props} />;
}

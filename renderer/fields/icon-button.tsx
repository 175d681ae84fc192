import type { Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import classes from './controls.module.css';
import { useRowButton } from './row-buttons.ts';

interface IconButtonProps {
  readonly icon: Icon;
  readonly label: string;
  /** Lets a list find the button again after its rows have moved. */
  readonly name?: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** Plain, because a long list holds hundreds. */
export function IconButton({ icon: Picture, label, ...button }: IconButtonProps): ReactElement {
  const inRow = useRowButton();
  const title = inRow.tabIndex === undefined ? label : `${label} (reach it with F2)`;
  return (
    <button
      type="button"
      className={classes.iconButton}
      aria-label={label}
      title={title}
      {...inRow}
      {...button}
    >
      <Picture size={15} stroke={1.75} aria-hidden />
    </button>
  );
}

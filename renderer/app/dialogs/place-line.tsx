import { UnstyledButton } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { closeDialog } from '../../state/dialogs.ts';
import classes from './dialogs.module.css';

interface Props {
  readonly place: { readonly file: string; readonly line: number };
  readonly onGo: () => void;
  readonly children: ReactNode;
}

/** A line of a dialog's list, which closes the dialog and leads to a place in the mod. */
export function PlaceLine({ place, onGo, children }: Props): ReactElement {
  return (
    <li>
      <UnstyledButton
        className={classes.line}
        onClick={() => {
          closeDialog();
          onGo();
        }}
      >
        {children}
        <span className={classes.aside}>
          {fileName(place.file)}:{place.line}
        </span>
      </UnstyledButton>
    </li>
  );
}

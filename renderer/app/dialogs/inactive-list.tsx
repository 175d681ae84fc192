import { Alert, UnstyledButton } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { type InactiveBinding, inactiveLabel, inactiveNames } from '../../../shared/mod/bridge/word-uses.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { showScreen } from '../../state/screen.ts';
import { counted } from '../wording.ts';
import classes from './dialogs.module.css';

export function InactiveList({ inactive }: { readonly inactive: readonly InactiveBinding[] }): ReactElement {
  return (
    <Alert
      color="yellow"
      p="xs"
      icon={<IconPlugConnectedX />}
      title={`Inactive in the game, for want of ${counted(inactive.length, 'binding')}`}
    >
      <ul className={classes.box} style={{ maxHeight: 130 }} aria-label="Missing bindings">
        {inactive.map((one) => (
          <li key={one.binding}>
            <UnstyledButton
              className={classes.line}
              onClick={() => {
                closeDialog();
                showScreen('game-api', one.binding);
              }}
            >
              {inactiveNames(one).join(', ') || 'Script outside the overridable methods'}
              <span className={classes.aside}>Bind {inactiveLabel(one)}</span>
            </UnstyledButton>
          </li>
        ))}
      </ul>
    </Alert>
  );
}

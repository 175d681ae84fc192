import { Alert, UnstyledButton } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { InactiveBinding } from '../../../shared/host/contract.ts';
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
        {inactive.map(({ binding, methods }) => (
          <li key={binding}>
            <UnstyledButton
              className={classes.line}
              onClick={() => {
                closeDialog();
                showScreen('game-api', binding);
              }}
            >
              {methods.map((use) => `${use.class}.${use.method}`).join(', ') ||
                'Script outside the overridable methods'}
              <span className={classes.aside}>Bind {binding}</span>
            </UnstyledButton>
          </li>
        ))}
      </ul>
    </Alert>
  );
}

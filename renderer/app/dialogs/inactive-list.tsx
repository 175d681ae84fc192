import { Alert, UnstyledButton } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { type InactiveBinding, inactiveLabel, inactiveNames } from '../../../shared/mod/bridge/word-uses.ts';
import { eventLabel } from '../../events/player/model/names.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { counted } from '../wording.ts';
import classes from './dialogs.module.css';

export function InactiveList({ inactive }: { readonly inactive: readonly InactiveBinding[] }): ReactElement {
  const mod = useMod();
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
              {inactiveNames(one)
                .map((name) => eventLabel(mod, name))
                .join(', ') || 'Script outside the overridable methods'}
              <span className={classes.aside}>Bind {inactiveLabel(one)}</span>
            </UnstyledButton>
          </li>
        ))}
      </ul>
    </Alert>
  );
}

import { UnstyledButton } from '@mantine/core';
import type { ReactElement } from 'react';
import { showScreen, useScreen } from '../state/screen.ts';
import { screens } from './screen-list.ts';
import classes from './screens.module.css';

export function ScreenLinks(): ReactElement {
  const shown = useScreen(({ screen }) => screen);
  return (
    <div className={classes.links}>
      {screens.map(({ id, label, icon: Picture }) => (
        <UnstyledButton
          key={id}
          aria-current={id === shown ? 'page' : undefined}
          onClick={() => showScreen(id)}
        >
          <Picture size={15} stroke={1.6} aria-hidden /> {label}
        </UnstyledButton>
      ))}
    </div>
  );
}

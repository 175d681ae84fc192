import { Tabs } from '@mantine/core';
import { createElement, type ReactElement } from 'react';
import { showScreen, useScreen } from '../state/screen.ts';
import classes from './screens.module.css';

export interface ScreenTab {
  readonly id: string;
  readonly label: string;
  readonly body: () => ReactElement;
}

interface Props {
  readonly label: string;
  readonly tabs: readonly ScreenTab[];
}

/** The screen's item names the tab, up to its first dot. Any other item is the first tab's. */
export function ScreenTabs({ label, tabs }: Props): ReactElement {
  const { screen, item } = useScreen();
  const shown = tabs.find(({ id }) => id === item?.split('.')[0]) ?? tabs[0];
  return (
    <Tabs keepMounted={false} value={shown?.id} onChange={(id) => showScreen(screen, id ?? undefined)}>
      <Tabs.List aria-label={label} className={classes.tabs}>
        {tabs.map(({ id, label: name }) => (
          <Tabs.Tab key={id} value={id}>
            {name}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ id, body }) => (
        <Tabs.Panel key={id} value={id}>
          {createElement(body)}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

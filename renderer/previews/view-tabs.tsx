import { Tabs } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import classes from './preview.module.css';

export interface View {
  readonly id: string;
  readonly label: string;
  readonly content: ReactNode;
  readonly show: () => void;
}

interface Props {
  readonly label: string;
  readonly views: readonly View[];
  readonly active: string | undefined;
}

export function ViewTabs({ label, views, active }: Props): ReactElement | null {
  const [first, second] = views;
  if (!first) return null;
  if (!second) {
    return (
      <section aria-label={label} className={classes.panel}>
        {first.content}
      </section>
    );
  }
  return (
    <Tabs
      value={active}
      onChange={(id) => views.find((view) => view.id === id)?.show()}
      keepMounted={false}
      classNames={{ list: classes.tabs, tab: classes.tab, panel: classes.panel }}
    >
      <Tabs.List aria-label={label} grow>
        {views.map((view) => (
          <Tabs.Tab key={view.id} value={view.id}>
            {view.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {views.map((view) => (
        <Tabs.Panel key={view.id} value={view.id}>
          {view.content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

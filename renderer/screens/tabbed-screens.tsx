import type { ReactElement } from 'react';
import { ExtensionTab } from './extensions/extension-tab.tsx';
import { GameTab } from './installed/game-tab.tsx';
import { ModsTab } from './other-mods/mods-tab.tsx';
import { PluginsTab } from './plugins/plugins-tab.tsx';
import { type ScreenTab, ScreenTabs } from './screen-tabs.tsx';

const installed: readonly ScreenTab[] = [
  { id: 'game', label: 'The game', body: GameTab },
  { id: 'mods', label: 'Other mods', body: ModsTab },
];

const extensions: readonly ScreenTab[] = [
  { id: 'declarations', label: 'Declarations', body: ExtensionTab },
  { id: 'plugins', label: 'Plugins', body: PluginsTab },
];

export function InstalledScreen(): ReactElement {
  return <ScreenTabs label="What is installed" tabs={installed} />;
}

export function ExtensionsScreen(): ReactElement {
  return <ScreenTabs label="Kinds of extension" tabs={extensions} />;
}

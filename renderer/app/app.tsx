import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { useEffect, type ReactElement } from 'react';
import { useModStore } from '../state/mod-store.ts';
import { useSession } from '../state/session.ts';
import { Dialogs } from './dialogs/dialogs.tsx';
import { PaneBoundary } from './pane-boundary.tsx';
import { theme, themeVariables } from './theme.ts';
import { WelcomePage } from './welcome-page.tsx';
import { listenToWindow } from './window-events.ts';
import { Workbench } from './workbench.tsx';

export function App(): ReactElement {
  const root = useModStore((state) => state.open?.root);
  const starting = useSession((state) => state.starting);
  useEffect(() => listenToWindow(), []);
  return (
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <PaneBoundary name="The window" resetOn={root}>
        {root === undefined ? !starting && <WelcomePage /> : <Workbench key={root} />}
        <Dialogs />
      </PaneBoundary>
      <Notifications position="bottom-right" limit={3} containerWidth={340} />
    </MantineProvider>
  );
}

import type { ReactElement } from 'react';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { runPluginsNow } from '../../state/plugin-sync.ts';
import { pluginsOf, usePlugins } from '../../state/plugins.ts';

export function WaitingPlugins(): ReactElement | null {
  const isWaiting = usePlugins(
    ({ listing, run, isAwake }) =>
      !isAwake &&
      pluginsOf(listing, run).some(({ state, manifest }) => state === 'ready' && manifest.checks?.length),
  );
  return isWaiting ? (
    <Notice severity="note" action={noticeButton('Run them now', runPluginsNow)}>
      The checks of trusted plugins start with your first edit, since opening a mod runs no JavaScript.
    </Notice>
  ) : null;
}

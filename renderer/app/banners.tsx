import { useEffect, type ReactElement } from 'react';
import { nameFiles } from '../../shared/workspace/file-versions.ts';
import { openDialog, useDialog } from '../state/dialogs.ts';
import { useOpenMod } from '../state/mod-store.ts';
import { reloadAndSave, useSaving } from '../state/saving.ts';
import { Notice, noticeButton } from './notice.tsx';

const showConflict = (): void => openDialog({ kind: 'conflict' });

/** What stands between the user's edits and the disk. These stay until their cause has gone. */
export function Banners(): ReactElement {
  const failure = useSaving((state) => state.failure);
  const conflicted = useOpenMod(({ workspace: { conflicts } }) =>
    conflicts.size === 0 ? undefined : nameFiles([...conflicts.keys()]),
  );
  useEffect(() => {
    if (conflicted !== undefined && useDialog.getState().dialog === undefined) showConflict();
  }, [conflicted]);
  return (
    <>
      {failure && (
        <Notice severity="error" action={noticeButton('Try again', () => void reloadAndSave())}>
          {failure.message} Your edits are kept in this window, and the studio keeps trying.
        </Notice>
      )}
      {conflicted !== undefined && (
        <Notice severity="warning" action={noticeButton('Compare and choose', showConflict)}>
          Changes to {conflicted} made here and outside the studio clash. Neither side is overwritten until
          you choose.
        </Notice>
      )}
    </>
  );
}

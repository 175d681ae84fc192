import { Button, Text } from '@mantine/core';
import { useEffect, type ReactElement } from 'react';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import type { Side } from '../../../shared/workspace/merge.ts';
import { conflictIn, settleConflict } from '../../../shared/workspace/outside-changes.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { changeWorkspace, useOpenMod } from '../../state/mod-store.ts';
import { DialogFrame } from './dialog-frame.tsx';
import { SideBySide } from './side-by-side.tsx';

/** Asks about one file after another, and closes when none is left. */
export function ConflictDialog(): ReactElement | undefined {
  const workspace = useOpenMod((open) => open.workspace);
  const [path] = workspace.conflicts.keys();
  useEffect(() => {
    if (path === undefined) closeDialog();
  }, [path]);
  if (path === undefined) return undefined;

  const merged = conflictIn(workspace, path);
  const settle = (side: Side) => (): void => changeWorkspace((now) => settleConflict(now, path, side));
  return (
    <DialogFrame
      key={path}
      title={`${fileName(path)} was changed outside the studio`}
      size={860}
      dismiss="Decide later"
      actions={
        <>
          <Button onClick={settle('mine')}>Keep mine</Button>
          <Button onClick={settle('theirs')}>Take the disk’s</Button>
        </>
      }
    >
      <Text size="sm">
        You changed the same lines here. Choose which to keep: every other change from both sides stays, and
        undo brings back the side that you drop.
      </Text>
      <SideBySide
        differences={merged.clashes.map((clash) => ({
          where: `${path}, line ${clash.line}`,
          mine: merged.mine && clash.mine,
          theirs: merged.theirs && clash.theirs,
        }))}
      />
    </DialogFrame>
  );
}

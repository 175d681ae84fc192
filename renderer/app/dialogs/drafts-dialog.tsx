import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Draft } from '../../../shared/host/contract.ts';
import { discardDrafts, restoreDrafts } from '../../../shared/workspace/drafts.ts';
import { nameFiles, type Version } from '../../../shared/workspace/file-versions.ts';
import { lineChanges, splitLines, textChanges } from '../../../shared/workspace/text-changes.ts';
import { changeWorkspace, useOpenMod } from '../../state/mod-store.ts';
import { reveal } from '../../state/selection.ts';
import { DialogFrame } from './dialog-frame.tsx';
import { SideBySide, type Difference } from './side-by-side.tsx';

function differencesOf({ path, content }: Draft, onDisk: Version): readonly Difference[] {
  if (content === null || onDisk === undefined)
    return [{ where: path, mine: content?.text, theirs: onDisk?.text }];
  return lineChanges(splitLines(onDisk.text), splitLines(content.text)).map(({ index, added, removed }) => ({
    where: `${path}, line ${index + 1}`,
    mine: added.join(''),
    theirs: removed.join(''),
  }));
}

export function DraftsDialog(): ReactElement {
  const { offered, disk } = useOpenMod((open) => open.workspace);

  function restore(): void {
    changeWorkspace(restoreDrafts);
    const first = offered.find((draft) => draft.content !== null);
    if (!first?.content) return;
    const [{ start } = { start: 0 }] = textChanges(disk.files[first.path]?.text ?? '', first.content.text);
    reveal({ file: first.path, span: { start, end: start } });
  }

  return (
    <DialogFrame
      title="Restore unsaved changes?"
      size={860}
      dismiss={false}
      actions={
        <>
          <Button variant="default" onClick={() => changeWorkspace(discardDrafts)}>
            Discard them
          </Button>
          <Button onClick={restore}>Restore</Button>
        </>
      }
    >
      <Text size="sm">
        When this mod was last open, changes to {nameFiles(offered.map((draft) => draft.path))} had not been
        saved. Restoring can be undone; discarding cannot.
      </Text>
      <SideBySide differences={offered.flatMap((draft) => differencesOf(draft, disk.files[draft.path]))} />
    </DialogFrame>
  );
}

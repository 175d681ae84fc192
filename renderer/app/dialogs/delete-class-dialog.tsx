import { Button, Checkbox, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { blindSpotWarnings } from '../../../shared/mod/uses/blind-spots.ts';
import type { Use, UseKind } from '../../../shared/mod/uses/find-uses.ts';
import { byLabel, contentsInOrder, type Content } from '../../../shared/workspace/content-order.ts';
import { dropReferences } from '../../../shared/workspace/drop-references.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { select, selectContent } from '../../state/selection.ts';
import { counted } from '../wording.ts';
import { ChangeList, WarningList } from './change-list.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';
import { UseList } from './use-list.tsx';
import { usesSentence, useUses } from './uses-dialog.tsx';

/** What takes the deleted one's place in the tree. */
function selectNeighbour(mod: Mod, deleted: Content): void {
  const peers = contentsInOrder(mod, deleted.type);
  const neighbour = peers.find((peer) => byLabel(peer, deleted) >= 0) ?? peers.at(-1);
  if (neighbour) selectContent(neighbour);
  else select({ file: manifestPath });
}

function consequenceOf(uses: readonly Use[]): string {
  const has = (...kinds: UseKind[]): boolean => uses.some(({ kind }) => kinds.includes(kind));
  if (has('script', 'binding')) return 'The game cannot compile a mod that names a missing class.';
  if (has('event', 'story')) return 'An event that names what is gone does not fire until it is mended.';
  return uses.length > 0 ? 'None of them is in the game itself.' : '';
}

export function DeleteClassDialog({ content }: { readonly content: Content }): ReactElement {
  const { name } = content;
  const mod = useMod();
  const uses = useUses(mod, name);
  const dropped = useMemo(() => dropReferences(mod, name), [mod, name]);
  const [drops, setDrops] = useState(true);
  const edits = useMemo(
    (): Edit[] => [...(drops ? dropped.edits : []), { kind: 'delete-class', class: name }],
    [drops, dropped, name],
  );
  const tried = useMemo(() => applyEdits(mod, edits), [mod, edits]);
  const left = useUses(drops ? dropped.mod : mod, name).length;
  const warnings = [...blindSpotWarnings(mod, name), ...(tried.ok ? tried.warnings : [])];

  function remove(): void {
    const result = edit(edits, { label: `Delete ${content.label}` });
    if (!result.ok) return;
    closeDialog();
    selectNeighbour(result.mod, content);
  }

  return (
    <DialogFrame
      title={`Delete ${content.label}?`}
      size={820}
      onSubmit={remove}
      failure={tried.ok ? undefined : tried.refusal.message}
      actions={
        <Button type="submit" color="red" disabled={!tried.ok}>
          {left > 0 ? 'Delete anyway' : 'Delete'}
        </Button>
      }
    >
      <Text size="sm">
        {usesSentence(name, uses)} {consequenceOf(uses)}
      </Text>
      <div className={uses.length > 0 ? classes.shared : undefined}>
        {uses.length > 0 && <UseList uses={uses} />}
        {dropped.edits.length > 0 && (
          <Checkbox
            label="Remove it from the lists, class fields and sample world that name it"
            description={drops && left > 0 && `That leaves ${counted(left, 'use')} to mend by hand.`}
            checked={drops}
            onChange={(event) => setDrops(event.currentTarget.checked)}
          />
        )}
        {tried.ok && <ChangeList before={mod.files} after={tried.mod.files} />}
      </div>
      <WarningList warnings={warnings} />
      <Text size="sm" c="dimmed">
        Undo brings it back until the mod is closed or reloaded. After that, it is in the studio’s trash
        folder.
      </Text>
    </DialogFrame>
  );
}

import { Button, Checkbox, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { byLabel, contentsInOrder, type Content } from '../../../shared/workspace/content-order.ts';
import { contentUses } from '../../../shared/workspace/content-uses.ts';
import { dropReferences } from '../../../shared/workspace/drop-references.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal, select, selectContent } from '../../state/selection.ts';
import { counted } from '../wording.ts';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';
import { PlaceLine } from './place-line.tsx';

/** What takes the deleted one's place in the tree. */
function selectNeighbour(mod: Mod, deleted: Content): void {
  const peers = contentsInOrder(mod, deleted.type);
  const neighbour = peers.find((peer) => byLabel(peer, deleted) >= 0) ?? peers.at(-1);
  if (neighbour) selectContent(neighbour);
  else select({ file: manifestPath });
}

export function DeleteClassDialog({ content }: { readonly content: Content }): ReactElement {
  const mod = useMod();
  const [failure, setFailure] = useState<string>();
  const uses = contentUses(mod, content.name);
  const dropped = useMemo(() => dropReferences(mod, content.name), [mod, content.name]);
  const [drops, setDrops] = useState(true);
  const left = drops ? contentUses(dropped.mod, content.name).length : uses.length;

  function remove(): void {
    const result = edit([...(drops ? dropped.edits : []), { kind: 'delete-class', class: content.name }], {
      label: `Delete ${content.label}`,
    });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    selectNeighbour(result.mod, content);
  }

  return (
    <DialogFrame
      title={`Delete ${content.label}?`}
      size={uses.length > 0 ? 660 : 480}
      onSubmit={remove}
      failure={failure}
      actions={
        <Button type="submit" color="red">
          {left > 0 ? 'Delete anyway' : 'Delete'}
        </Button>
      }
    >
      <Text size="sm">
        {uses.length === 0
          ? `Nothing else in this mod uses ${content.name}.`
          : `${content.name} is used in ${counted(uses.length, 'place')}. ${uses.some(({ span }) => span) ? 'The game cannot compile a mod that names a missing class.' : 'An event that names what is gone does not fire until it is mended.'}`}
      </Text>
      {uses.length > 0 && (
        <ul className={classes.box} aria-label="Uses">
          {uses.map((use) => (
            <PlaceLine
              key={`${use.file}:${use.span?.start ?? use.field}`}
              place={use}
              onGo={() => reveal(use)}
            >
              <Text span size="xs" ff="monospace">
                {use.code}
              </Text>
            </PlaceLine>
          ))}
        </ul>
      )}
      {dropped.edits.length > 0 && (
        <Checkbox
          label="Remove it from the lists and class fields that name it"
          description={drops && left > 0 && `That leaves ${counted(left, 'use')} to mend by hand.`}
          checked={drops}
          onChange={(event) => setDrops(event.currentTarget.checked)}
        />
      )}
      <Text size="sm" c="dimmed">
        Undo brings it back until the mod is closed or the window is reloaded. After that, look for its file
        in the trash folder of the studio’s application data.
      </Text>
    </DialogFrame>
  );
}

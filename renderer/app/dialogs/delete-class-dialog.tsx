import { Button, Checkbox, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { usesOf } from '../../../shared/mod/references.ts';
import { byLabel, classesInOrder } from '../../../shared/workspace/content-order.ts';
import { dropReferences } from '../../../shared/workspace/drop-references.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal, select, selectClass } from '../../state/selection.ts';
import { counted } from '../wording.ts';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';
import { PlaceLine } from './place-line.tsx';

/** The class that takes the deleted one's place in the tree. */
function selectNeighbour(mod: Mod, deleted: ModClass): void {
  const peers = classesInOrder(mod, deleted.type);
  const neighbour = peers.find((peer) => byLabel(peer, deleted) >= 0) ?? peers.at(-1);
  if (neighbour) selectClass(neighbour);
  else select({ file: manifestPath });
}

export function DeleteClassDialog({ modClass }: { readonly modClass: ModClass }): ReactElement {
  const mod = useMod();
  const [failure, setFailure] = useState<string>();
  const uses = usesOf(mod, modClass.name).filter((use) => use.class !== modClass.name);
  const dropped = useMemo(() => dropReferences(mod, modClass.name), [mod, modClass.name]);
  const [drops, setDrops] = useState(true);
  const left = drops ? usesOf(dropped.mod, modClass.name).length : uses.length;

  function remove(): void {
    const result = edit([...(drops ? dropped.edits : []), { kind: 'delete-class', class: modClass.name }], {
      label: `Delete ${modClass.label}`,
    });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    selectNeighbour(result.mod, modClass);
  }

  return (
    <DialogFrame
      title={`Delete ${modClass.label}?`}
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
          ? `Nothing else in this mod uses ${modClass.name}.`
          : `${modClass.name} is used in ${counted(uses.length, 'place')}. The game cannot compile a mod that names a missing class.`}
      </Text>
      {uses.length > 0 && (
        <ul className={classes.box} aria-label="Uses">
          {uses.map((use) => (
            <PlaceLine
              key={`${use.file}:${use.span.start}`}
              place={use}
              onGo={() => reveal({ class: use.class, file: use.file, span: use.span })}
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
          description={drops && left > 0 && `That leaves ${counted(left, 'use')} to mend in the script.`}
          checked={drops}
          onChange={(event) => setDrops(event.currentTarget.checked)}
        />
      )}
      <Text size="sm" c="dimmed">
        Undo brings the class back until the mod is closed or the window is reloaded. After that, look for its
        file in the trash folder of the studio’s application data.
      </Text>
    </DialogFrame>
  );
}

import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { DialogFrame } from './dialog-frame.tsx';
import { ClassNameInput, DisplayNameInput, useNames } from './name-inputs.tsx';

export function DuplicateClassDialog({ modClass }: { readonly modClass: ModClass }): ReactElement {
  const names = useNames(`${modClass.label} Copy`);
  const [failure, setFailure] = useState<string>();
  const { label, name, isReady } = names;
  const path = modClass.type && propertyWithRole(modClass.type, 'name');
  // The copy of a class in a namespace stays in that namespace.
  const copy = modClass.name.slice(0, -modClass.node.name.text.length) + name;

  function duplicate(): void {
    const edits: Edit[] = [{ kind: 'duplicate-class', class: modClass.name, name }];
    if (path !== undefined && label !== '')
      edits.push({ kind: 'set', class: copy, path, value: label, final: true });
    const result = edit(edits, { label: `Duplicate ${modClass.label}` });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    reveal({ class: copy });
  }

  return (
    <DialogFrame
      title={`Duplicate ${modClass.label}`}
      onSubmit={duplicate}
      failure={failure}
      actions={
        <Button type="submit" disabled={!isReady}>
          Duplicate
        </Button>
      }
    >
      {path !== undefined && <DisplayNameInput names={names} />}
      <ClassNameInput names={names} />
    </DialogFrame>
  );
}

import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import type { Content } from '../../../shared/workspace/content-order.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { currentMod, edit } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { DialogFrame } from './dialog-frame.tsx';
import { ClassNameInput, DisplayNameInput, useNames } from './name-inputs.tsx';

export function DuplicateClassDialog({ content }: { readonly content: Content }): ReactElement {
  const { modClass, type } = content;
  const names = useNames(`${content.label} Copy`);
  const [failure, setFailure] = useState<string>();
  const { label, name, isReady } = names;
  const path = type && propertyWithRole(type, 'name');
  // The copy of a class in a namespace stays in that namespace.
  const copy = modClass ? modClass.name.slice(0, -modClass.node.name.text.length) + name : name;

  function duplicate(): void {
    const edits: Edit[] = [{ kind: 'duplicate-class', class: content.name, name }];
    const event = modClass ? undefined : findEvent(currentMod(), content.name);
    if (event && 'document' in event && label !== '')
      edits.push({ kind: 'write-event', name, document: { ...event.document, title: label } });
    else if (path !== undefined && label !== '')
      edits.push({ kind: 'set', class: copy, path, value: label, final: true });
    const result = edit(edits, { label: `Duplicate ${content.label}` });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    reveal({ class: copy });
  }

  return (
    <DialogFrame
      title={`Duplicate ${content.label}`}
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

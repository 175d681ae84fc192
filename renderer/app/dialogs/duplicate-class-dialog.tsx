import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { ModClass } from '../../../shared/mod/model.ts';
import { classNameFault, proposeClassName } from '../../../shared/mod/class-names.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { ClassNameInput } from './class-name-input.tsx';
import { DialogFrame } from './dialog-frame.tsx';

export function DuplicateClassDialog({ modClass }: { readonly modClass: ModClass }): ReactElement {
  const mod = useMod();
  const [name, setName] = useState(() => proposeClassName(mod, `${modClass.label} Copy`));
  const [failure, setFailure] = useState<string>();
  const fault = classNameFault(mod, name)?.message;

  function duplicate(): void {
    const result = edit([{ kind: 'duplicate-class', class: modClass.name, name }], {
      label: `Duplicate ${modClass.label}`,
    });
    if (!result.ok) return setFailure(result.refusal.message);
    closeDialog();
    reveal({ class: name });
  }

  return (
    <DialogFrame
      title={`Duplicate ${modClass.label}`}
      onSubmit={duplicate}
      failure={failure}
      actions={
        <Button type="submit" disabled={fault !== undefined}>
          Duplicate
        </Button>
      }
    >
      <ClassNameInput value={name} fault={fault} onChange={setName} />
    </DialogFrame>
  );
}

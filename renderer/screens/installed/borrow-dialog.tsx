import { Button, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import { borrow, type Borrowing } from '../../../shared/mod/installed/borrowing/borrow.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { ClassNameInput, DisplayNameInput, useNames } from '../../app/dialogs/name-inputs.tsx';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';

export const borrowingWords = {
  copy: {
    action: 'Copy into this mod',
    verb: 'Copy',
    help: 'The copy is a new class beside the original, and takes along the constants and functions of its file.',
  },
  derive: {
    action: 'Derive from it',
    verb: 'Derive from',
    help: 'The new class inherits every value and rule, and follows the original when that changes.',
  },
} as const;

interface Props {
  readonly how: Borrowing['how'];
  readonly original: ModClass;
  readonly onClose: () => void;
}

export function BorrowDialog({ how, original, onClose }: Props): ReactElement {
  const mod = useMod();
  const names = useNames(original.label);
  const [failure, setFailure] = useState<string>();
  const { verb, help } = borrowingWords[how];
  const { name, label, isReady } = names;
  // A name that is left as it was may be a key, which would lose its translations.
  const isKept = how === 'copy' && label === original.label;
  const plan = isReady
    ? borrow(mod, { how, class: original.name, name, label: isKept ? undefined : label })
    : undefined;

  function submit(): void {
    if (!plan) return;
    const result = 'refusal' in plan ? plan : edit(plan.edits, { label: `${verb} ${original.label}` });
    if ('refusal' in result) return setFailure(result.refusal.message);
    onClose();
    reveal({ class: name, tab: 'form' });
  }

  return (
    <DialogFrame
      title={`${verb} ${original.label}`}
      onSubmit={submit}
      onClose={onClose}
      failure={failure}
      actions={
        <Button type="submit" disabled={!isReady}>
          {how === 'copy' ? 'Copy' : 'Derive'}
        </Button>
      }
    >
      {original.type && propertyWithRole(original.type, 'name') !== undefined && (
        <DisplayNameInput names={names} />
      )}
      <ClassNameInput names={names} />
      <Text size="sm">
        {help} {plan && 'file' in plan && [`It goes in ${plan.file}.`, ...plan.notes].join(' ')}
      </Text>
    </DialogFrame>
  );
}

import { Button, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { silenceEdit } from '../../../shared/checks/silence.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { currentMod, edit } from '../../state/open-mod.ts';
import { DialogFrame } from './dialog-frame.tsx';

export function SilenceDialog({ problem }: { readonly problem: Problem }): ReactElement {
  const [reason, setReason] = useState('');
  const [failure, setFailure] = useState<string>();

  function silence(): void {
    const change = silenceEdit(currentMod(), problem, reason.trim());
    if (change === undefined) return setFailure('This problem can no longer be silenced.');
    const result = edit([change], { label: `Silence ${problem.code}` });
    if (result.ok) closeDialog();
    else setFailure(result.refusal.message);
  }

  return (
    <DialogFrame
      title={`Silence this ${problem.severity}`}
      onSubmit={silence}
      failure={failure}
      actions={
        <Button type="submit" disabled={reason.trim() === ''}>
          Silence
        </Button>
      }
    >
      <Text size="sm">{problem.message}</Text>
      <TextInput
        label="Reason"
        description={`Why ${problem.code} does not apply here. It is saved with the mod, for whoever comes next.`}
        autoComplete="off"
        data-autofocus
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
    </DialogFrame>
  );
}

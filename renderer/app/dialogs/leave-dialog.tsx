import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useSaving } from '../../state/saving.ts';
import { DialogFrame } from './dialog-frame.tsx';

export function LeaveDialog({ proceed }: { readonly proceed: () => void }): ReactElement {
  const failure = useSaving((state) => state.failure);
  return (
    <DialogFrame
      title="Your last edits are not saved"
      dismiss="Stay"
      failure={failure?.message}
      actions={
        <Button color="red" onClick={proceed}>
          Leave and lose them
        </Button>
      }
    >
      <Text size="sm">
        They could be neither written to the mod nor kept as a draft. If you stay, the studio keeps trying.
      </Text>
    </DialogFrame>
  );
}

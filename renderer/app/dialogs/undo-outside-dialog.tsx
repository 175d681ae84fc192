import { Button, List, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Step } from '../../../shared/workspace/history.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { undoOutsideStep } from '../../state/undo.ts';
import { DialogFrame } from './dialog-frame.tsx';

const effects = {
  add: 'will be put back',
  remove: 'will be deleted',
  replace: 'will lose what was changed outside',
} as const;

export function UndoOutsideDialog({ step }: { readonly step: Step }): ReactElement {
  const own = useOpenMod(({ workspace }) => workspace.history.done.findLast(({ outside }) => !outside));
  return (
    <DialogFrame
      title="Undo a change made outside the studio?"
      dismiss="Keep it"
      actions={
        <Button color="red" onClick={() => undoOutsideStep(step)}>
          Undo the outside change
        </Button>
      }
    >
      <Text size="sm">
        {own
          ? `Your last edit, “${own.label}”, cannot be undone alone: the same lines have since been changed outside.`
          : 'None of your own edits is left to undo.'}{' '}
        Redo brings the outside change back only until the mod next changes.
      </Text>
      <List size="sm" aria-label="Files">
        {step.back.map(({ op, path: [path] }) => (
          <List.Item key={path}>
            <code>{path}</code> {effects[op]}.
          </List.Item>
        ))}
      </List>
    </DialogFrame>
  );
}

import { Button, Checkbox, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { BindingSet } from '../../../shared/host/contract.ts';
import { changesOfSet, type SetChange } from '../../../shared/mod/bridge/set-changes.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { counted } from '../../app/wording.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { edit, useMod } from '../../state/open-mod.ts';
import classes from './sets.module.css';

function summaryOf(change: SetChange): string {
  if (change.kind === 'unusable') return `left out. ${change.why}`;
  return change.kind === 'overwrites' ? 'overwrites this mod’s' : 'new';
}

export function ApplySetDialog({
  set,
  onClose,
}: {
  readonly set: BindingSet;
  readonly onClose: () => void;
}): ReactElement {
  const changes = changesOfSet(useMod(), set.bindings);
  const differing = changes.filter(({ kind }) => kind !== 'same');
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const [failure, setFailure] = useState<string>();
  const taken = differing.filter(({ name, kind }) => kind !== 'unusable' && !declined.includes(name));
  const same = changes.length - differing.length;

  function apply(): void {
    const edits = taken.map(({ name, code }) => ({ kind: 'set-binding' as const, name, code }));
    const result = edit(edits, { label: `Apply the set ${set.name}` });
    if (result.ok) onClose();
    else setFailure(result.refusal.message);
  }

  return (
    <DialogFrame
      title={`Apply ${set.name}`}
      size={680}
      onClose={onClose}
      onSubmit={apply}
      failure={failure}
      actions={
        <Button type="submit" disabled={taken.length === 0}>
          Apply {counted(taken.length, 'binding')}
        </Button>
      }
    >
      <Text size="sm">
        {same > 0 && `This mod already has ${same} of its ${counted(changes.length, 'binding')}. `}
        Bindings that the set lacks stay as they are.
      </Text>
      {differing.length > 0 && (
        <ul className={classes.list} aria-label="Changes">
          {differing.map((change) => (
            <li key={change.name} className={classes.change}>
              <Checkbox
                size="xs"
                label={`${change.name}: ${summaryOf(change)}`}
                disabled={change.kind === 'unusable'}
                checked={taken.includes(change)}
                onChange={({ currentTarget: { checked } }) =>
                  setDeclined(
                    checked ? declined.filter((name) => name !== change.name) : [...declined, change.name],
                  )
                }
              />
              {change.kind === 'overwrites' && (
                <>
                  <span>Now</span>
                  <CodeBlock code={change.old} against={change.code} />
                </>
              )}
              <span>Set</span>
              <CodeBlock code={change.code} against={change.kind === 'overwrites' ? change.old : undefined} />
            </li>
          ))}
        </ul>
      )}
    </DialogFrame>
  );
}

import { Button, Group, Text, TextInput } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import type { BindingSet, Result } from '../../../shared/host/contract.ts';
import type { Supplied } from '../../../shared/rules/binding-code.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { counted } from '../../app/wording.ts';
import { host } from '../../state/host.ts';
import { ApplySetDialog } from './apply-set-dialog.tsx';
import classes from './sets.module.css';

interface Props {
  readonly supplied: Supplied;
  readonly onClose: () => void;
}

export function SetsDialog({ supplied, onClose }: Props): ReactElement {
  const [sets, setSets] = useState<readonly BindingSet[]>();
  const [failure, setFailure] = useState<string>();
  const [typed, setTyped] = useState('');
  const [doomed, setDoomed] = useState<string>();
  const [applying, setApplying] = useState<BindingSet>();
  const name = typed.trim();
  const count = Object.keys(supplied).length;
  const isTaken = sets?.some((set) => set.name === name) ?? false;

  function show(result: Result<readonly BindingSet[]>): void {
    setFailure(result.ok ? undefined : result.failure.message);
    if (result.ok) setSets(result.value);
  }

  useEffect(() => void host.listBindingSets({}).then(show), []);

  async function save(overwrite: boolean): Promise<void> {
    const result = await host.saveBindingSet({ set: { name, bindings: supplied }, overwrite });
    if (result.ok) setTyped('');
    // Another window may have taken the name since the list was read.
    show(!result.ok && result.failure.code === 'exists' ? await host.listBindingSets({}) : result);
  }

  async function remove(set: BindingSet): Promise<void> {
    setDoomed(doomed === set.name ? undefined : set.name);
    if (doomed === set.name) show(await host.deleteBindingSet({ name: set.name }));
  }

  if (applying) return <ApplySetDialog set={applying} onClose={onClose} />;
  return (
    <DialogFrame
      title="Binding sets"
      size={560}
      dismiss="Close"
      onClose={onClose}
      onSubmit={() => void save(false)}
      failure={failure}
    >
      <Text size="sm">
        A set keeps bindings on this computer, so that your other mods can use them.
        {sets?.length === 0 && ' You have saved none yet.'}
      </Text>
      {!!sets?.length && (
        <ul className={classes.list} aria-label="Saved sets">
          {sets.map((set) => (
            <li key={set.name} className={classes.set}>
              <b>{set.name}</b>
              <span>{counted(Object.keys(set.bindings).length, 'binding')}</span>
              <Button size="compact-xs" variant="default" onClick={() => setApplying(set)}>
                Apply…
              </Button>
              <Button
                size="compact-xs"
                variant={doomed === set.name ? 'filled' : 'default'}
                // The second half of a double click is no confirmation.
                onClick={({ detail }) => detail < 2 && void remove(set)}
              >
                {doomed === set.name ? 'Delete for good' : 'Delete'}
              </Button>
            </li>
          ))}
        </ul>
      )}
      <Group align="end" gap="xs">
        <TextInput
          flex={1}
          label={
            count > 0 ? `Save this mod’s ${counted(count, 'binding')} as` : 'This mod has no bindings to save'
          }
          placeholder="A name, such as the game’s version"
          maxLength={100}
          disabled={count === 0}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {isTaken ? (
          <Button key="replace" onClick={() => void save(true)}>
            Replace that set
          </Button>
        ) : (
          <Button type="submit" disabled={name === ''}>
            Save
          </Button>
        )}
      </Group>
    </DialogFrame>
  );
}

import { Button, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Mod } from '../../../../shared/mod/model.ts';
import type { Outcome } from '../../../../shared/play/saved/make-setup.ts';
import type { Saving } from '../../../../shared/play/saved/named-files.ts';
import { announce } from '../../../state/announce.ts';
import { currentMod, editOrExplain } from '../../../state/open-mod.ts';
import classes from './tabs.module.css';

interface Props {
  readonly noun: 'snapshot' | 'test';
  readonly save: (mod: Mod, name: string) => Outcome<Saving>;
  readonly onSaved?: () => void;
}

/** A name that is taken must be submitted twice. */
export function NameForm({ noun, save, onSaved }: Props): ReactElement {
  const [name, setName] = useState('');
  const [obstacle, setObstacle] = useState<{ readonly message: string; readonly isTaken?: boolean }>();

  function submit(): void {
    const saving = save(currentMod(), name);
    if (!saving.ok) return setObstacle(saving.fault);
    if (saving.replaces && !obstacle?.isTaken)
      return setObstacle({ message: `A ${noun} has this name already.`, isTaken: true });
    if (!editOrExplain(saving.edits, { label: `Save a ${noun}` })) return;
    announce('play', 'news', `Saved as ${saving.path}.`);
    setName('');
    setObstacle(undefined);
    onSaved?.();
  }

  return (
    <form
      className={classes.nameForm}
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <TextInput
        size="xs"
        aria-label={`Name of the ${noun}`}
        placeholder={`Name of the ${noun}`}
        autoComplete="off"
        data-own-undo
        value={name}
        error={obstacle?.message}
        onChange={({ currentTarget }) => {
          setName(currentTarget.value);
          setObstacle(undefined);
        }}
      />
      <Button type="submit" size="xs">
        {obstacle?.isTaken ? 'Replace' : 'Save'} {noun}
      </Button>
    </form>
  );
}

import { Button } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Result } from '../../../shared/host/contract.ts';
import type { InstallationFault } from '../../../shared/mod/installed/installation.ts';
import { Note } from '../../fields/note.tsx';
import { changeInstallation, refreshInstallation } from '../../state/installation.ts';
import { chooseFolder, homeFolder } from '../../state/session.ts';

type Change = Promise<Result<null>>;

export interface FolderChoice {
  readonly status: string;
  readonly refusal: string | undefined;
  /** `done` is the status afterwards. */
  readonly change: (change: Change, done?: string) => void;
  readonly choose: (title: string, take: (path: string) => Change) => void;
  readonly readAgain: () => void;
}

/** Changes to the folders that the game and other mods are read from, and how the last one went. */
export function useFolderChoice(): FolderChoice {
  const [refusal, setRefusal] = useState<string>();
  const [status, setStatus] = useState('');

  async function report(work: Promise<string | undefined | void>, done = ''): Promise<void> {
    setStatus('Reading…');
    const failure = (await work) ?? undefined;
    setRefusal(failure);
    setStatus(failure === undefined ? done : '');
  }

  async function choose(title: string, take: (path: string) => Change): Promise<void> {
    const choice = await chooseFolder({ title, start: homeFolder() });
    if (!choice.ok) setRefusal(choice.failure.message);
    else if (choice.value !== null) await report(changeInstallation(take(choice.value)));
  }

  return {
    status,
    refusal,
    change: (change, done) => void report(changeInstallation(change), done),
    choose: (title, take) => void choose(title, take),
    readAgain: () => void report(refreshInstallation(), 'Up to date.'),
  };
}

export function ReadAgain({ onClick }: { readonly onClick: () => void }): ReactElement {
  return (
    <Button size="xs" variant="default" leftSection={<IconRefresh size={14} aria-hidden />} onClick={onClick}>
      Read again
    </Button>
  );
}

interface NotesProps {
  readonly faults: readonly InstallationFault[];
  readonly refusal: string | undefined;
}

export function FolderNotes({ faults, refusal }: NotesProps): ReactElement {
  return (
    <>
      {faults.map(({ message }, i) => (
        <Note key={i} severity="warning">
          <p>{message}</p>
        </Note>
      ))}
      {refusal !== undefined && (
        <Note severity="error" alert>
          <p>{refusal}</p>
        </Note>
      )}
    </>
  );
}

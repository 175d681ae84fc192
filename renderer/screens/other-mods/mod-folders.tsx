import { Button } from '@mantine/core';
import { IconFolderPlus, IconRefresh } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { Note } from '../../fields/note.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { host } from '../../state/host.ts';
import { changeInstallation, refreshInstallation, useInstallation } from '../../state/installation.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { showScreen } from '../../state/screen.ts';
import { chooseFolder, homeFolder } from '../../state/session.ts';
import classes from './other-mods.module.css';

export function ModFolders(): ReactElement {
  const root = useOpenMod((open) => open.root);
  const { modsFolders, faults } = useOpenMod(({ mod }) => mod.installation);
  const given = useInstallation(({ reading }) => reading?.given) ?? [];
  const [refusal, setRefusal] = useState<string>();

  async function give(): Promise<void> {
    const choice = await chooseFolder({ title: 'Choose a mod, or a folder of mods', start: homeFolder() });
    if (!choice.ok) setRefusal(choice.failure.message);
    else if (choice.value !== null)
      setRefusal(await changeInstallation(host.giveMod({ root, path: choice.value })));
  }

  const forget = (path: string): void =>
    void changeInstallation(host.forgetMod({ root, path })).then(setRefusal);

  return (
    <section aria-label="Where mods are found">
      <header>
        <h2>Where mods are found</h2>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconRefresh size={14} aria-hidden />}
          onClick={() => void refreshInstallation()}
        >
          Read again
        </Button>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconFolderPlus size={14} aria-hidden />}
          onClick={() => void give()}
        >
          Add a folder
        </Button>
      </header>
      {modsFolders.length === 0 && (
        <p>
          No Mods folder is known.{' '}
          <TextButton onClick={() => showScreen('installed', 'game')}>Find the game</TextButton> to see what
          is installed, or add the folder of a mod that this one builds on.
        </p>
      )}
      <ul className={classes.folders}>
        {modsFolders.map((folder) => (
          <li key={folder}>
            <code>{folder}</code>
          </li>
        ))}
        {given.map((folder) => (
          <li key={`given ${folder}`}>
            <code>{folder}</code>{' '}
            <TextButton aria-label={`Forget ${folder}`} onClick={() => forget(folder)}>
              Forget
            </TextButton>
          </li>
        ))}
      </ul>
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
    </section>
  );
}

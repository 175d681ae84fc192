import { Button } from '@mantine/core';
import { IconFolderPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { TextButton } from '../../fields/text-button.tsx';
import { host } from '../../state/host.ts';
import { useInstallation } from '../../state/installation.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { showScreen } from '../../state/screen.ts';
import { FolderNotes, ReadAgain, useFolderChoice } from '../installed/folder-choice.tsx';
import classes from './other-mods.module.css';

export function ModFolders(): ReactElement {
  const root = useOpenMod((open) => open.root);
  const { modsFolders, faults } = useOpenMod(({ mod }) => mod.installation);
  const given = useInstallation(({ reading }) => reading?.given) ?? [];
  const { status, refusal, change, choose, readAgain } = useFolderChoice();

  return (
    <section aria-label="Where mods are found">
      <header>
        <h2>Where mods are found</h2>
        <output>{status}</output>
        <ReadAgain onClick={readAgain} />
        <Button
          size="xs"
          variant="default"
          leftSection={<IconFolderPlus size={14} aria-hidden />}
          onClick={() => choose('Choose a mod, or a folder of mods', (path) => host.giveMod({ root, path }))}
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
            <TextButton
              aria-label={`Forget ${folder}`}
              onClick={() => change(host.forgetMod({ root, path: folder }))}
            >
              Forget
            </TextButton>
          </li>
        ))}
      </ul>
      <FolderNotes faults={faults} refusal={refusal} />
    </section>
  );
}

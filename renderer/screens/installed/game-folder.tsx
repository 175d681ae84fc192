import { Button } from '@mantine/core';
import { IconFolderOpen, IconRefresh } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Note } from '../../fields/note.tsx';
import { host } from '../../state/host.ts';
import { changeInstallation, refreshInstallation } from '../../state/installation.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { chooseFolder, homeFolder } from '../../state/session.ts';
import classes from './installed.module.css';

/** Undefined while Steam's libraries are searched. */
function useSteamFolders(): readonly string[] | undefined {
  const [found, setFound] = useState<readonly string[]>();
  useEffect(() => void host.findGame({}).then((result) => setFound(result.ok ? result.value : [])), []);
  return found;
}

export function GameFolder(): ReactElement {
  const { game, faults } = useOpenMod(({ mod }) => mod.installation);
  const found = useSteamFolders();
  const [refusal, setRefusal] = useState<string>();
  const [status, setStatus] = useState('');

  async function report(work: Promise<string | undefined | void>, done: string): Promise<void> {
    setStatus('Reading…');
    const failure = (await work) ?? undefined;
    setRefusal(failure);
    setStatus(failure === undefined ? done : '');
  }

  const setGame = (path: string | null): Promise<void> =>
    report(changeInstallation(host.setGame({ path })), path === null ? 'Forgotten.' : '');

  async function choose(): Promise<void> {
    const choice = await chooseFolder({ title: 'Choose the game’s folder', start: homeFolder() });
    if (!choice.ok) setRefusal(choice.failure.message);
    else if (choice.value !== null) await setGame(choice.value);
  }

  return (
    <section aria-label="The game’s folder">
      <div className={classes.folder}>
        <p>{game === null ? <b>The game’s folder is not set.</b> : <code>{game}</code>}</p>
        <output>{status}</output>
        {game !== null && (
          <Button
            size="xs"
            variant="default"
            leftSection={<IconRefresh size={14} aria-hidden />}
            onClick={() => void report(refreshInstallation(), 'Up to date.')}
          >
            Read again
          </Button>
        )}
        <Button
          size="xs"
          variant="default"
          leftSection={<IconFolderOpen size={14} aria-hidden />}
          onClick={() => void choose()}
        >
          {game === null ? 'Choose the folder' : 'Choose another'}
        </Button>
        {game !== null && (
          <Button size="xs" variant="default" onClick={() => void setGame(null)}>
            Forget
          </Button>
        )}
      </div>
      {game === null && (
        <p className={classes.aside}>
          With it, the game’s classes appear in pickers and previews, and its scripts suggest your bindings.{' '}
          {found?.length === 0 &&
            'It is in none of Steam’s usual places. In Steam, Manage and then Browse local files shows where it is.'}
        </p>
      )}
      {found
        ?.filter((path) => path !== game)
        .map((path) => (
          <div key={path} className={classes.folder}>
            <p>
              Found in Steam: <code>{path}</code>
            </p>
            <Button size="xs" aria-label={`Use ${path}`} onClick={() => void setGame(path)}>
              Use it
            </Button>
          </div>
        ))}
      {faults
        .filter(({ kind }) => kind === 'game')
        .map(({ message }) => (
          <Note key={message} severity="warning">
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

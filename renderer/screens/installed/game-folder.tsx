import { Button } from '@mantine/core';
import { IconFolderOpen } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { host } from '../../state/host.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { FolderNotes, ReadAgain, useFolderChoice } from './folder-choice.tsx';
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
  const { status, refusal, change, choose, readAgain } = useFolderChoice();

  return (
    <section aria-label="The game’s folder">
      <div className={classes.folder}>
        <p>{game === null ? <b>The game’s folder is not set.</b> : <code>{game}</code>}</p>
        <output>{status}</output>
        {game !== null && <ReadAgain onClick={readAgain} />}
        <Button
          size="xs"
          variant="default"
          leftSection={<IconFolderOpen size={14} aria-hidden />}
          onClick={() => choose('Choose the game’s folder', (path) => host.setGame({ path }))}
        >
          {game === null ? 'Choose the folder' : 'Choose another'}
        </Button>
        {game !== null && (
          <Button
            size="xs"
            variant="default"
            onClick={() => change(host.setGame({ path: null }), 'Forgotten.')}
          >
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
            <Button size="xs" aria-label={`Use ${path}`} onClick={() => change(host.setGame({ path }))}>
              Use it
            </Button>
          </div>
        ))}
      <FolderNotes faults={faults.filter(({ kind }) => kind === 'game')} refusal={refusal} />
    </section>
  );
}

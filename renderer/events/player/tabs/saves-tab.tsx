import { Button } from '@mantine/core';
import { type ReactElement, useMemo } from 'react';
import { loadSnapshot, saveSnapshot, snapshotsIn } from '../../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../../shared/play/snapshot.ts';
import type { Play } from '../../../../shared/play/state.ts';
import { Note } from '../../../previews/note.tsx';
import { FaultLine } from '../fault-line.tsx';
import { quickLoaded } from '../model/desk.ts';
import { changeDesk, setSession, usePlayer } from '../player-state.ts';
import { FileActions } from './file-actions.tsx';
import { NameForm } from './name-form.tsx';
import classes from './tabs.module.css';

export function SavesTab({ play }: { readonly play: Play }): ReactElement {
  const { mod } = play;
  const quick = usePlayer(({ desk }) => desk.quick);
  const saves = useMemo(
    () => snapshotsIn(mod).map((file) => ({ file, loaded: loadSnapshot(mod, file.path) })),
    [mod],
  );
  return (
    <>
      <NameForm noun="snapshot" save={(now, name) => saveSnapshot(now, name, snapshotOf(play))} />
      <ul className={`${classes.list} ${classes.cards}`} aria-label="Snapshots">
        {quick && (
          <li className={classes.row}>
            <span>
              <b>Quick save</b> <i>day {quick.snapshot.day}, until the mod is closed</i>
            </span>
            <Button
              size="compact-xs"
              variant="default"
              aria-label="Load the quick save"
              onClick={() => changeDesk(quickLoaded)}
            >
              Load
            </Button>
          </li>
        )}
        {saves.map(({ file, loaded }) => (
          <li key={file.path}>
            <div className={classes.row}>
              <span>
                <b>{file.name}</b> {loaded.ok && <i>day {loaded.snapshot.day}</i>}
              </span>
              <FileActions
                file={file}
                verb="Load"
                onUse={
                  loaded.ok
                    ? () =>
                        setSession({
                          source: { label: `the snapshot “${file.name}”`, origin: loaded.snapshot },
                          inputs: [],
                        })
                    : undefined
                }
              />
            </div>
            {!loaded.ok && <FaultLine fault={loaded.fault} />}
            {loaded.ok && loaded.stale.length > 0 && (
              <span className={classes.stale}>It names deleted content. {loaded.stale.join(' ')}</span>
            )}
          </li>
        ))}
      </ul>
      <Note>
        A snapshot holds the day, the world, the variables, the queue, the cooldowns and the dice. Named ones
        are kept in the mod.
      </Note>
    </>
  );
}

import {
  memo,
  type ReactElement,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import preview from '../../previews/preview.module.css';
import { useMod } from '../../state/open-mod.ts';
import { showPlayed } from '../event-view.ts';
import { ClockBar } from './clock-bar.tsx';
import { FaultLine } from './fault-line.tsx';
import { following, runAt } from './model/desk.ts';
import { pathThrough } from './model/played-path.ts';
import { Notice } from './notice.tsx';
import { PlayNotes } from './play-notes.tsx';
import { changeDesk, usePlayer } from './player-state.ts';
import classes from './player.module.css';
import { Stage } from './stage.tsx';
import { PlayerTabs } from './tabs/player-tabs.tsx';
import { SetupTab } from './tabs/setup-tab.tsx';
import { usePlayKeys } from './use-play-keys.ts';

interface Props {
  readonly mod: Mod;
  readonly selected: string;
}

const Player = memo(function Player({ mod, selected }: Props): ReactElement | null {
  const desk = usePlayer((state) => state.desk);
  useLayoutEffect(() => changeDesk((now, held) => following(now, held, selected)), [selected]);
  const run = desk.opening === '' ? undefined : runAt(mod, desk);

  const path = run?.ok
    ? pathThrough(selected, run.playthrough.trace, run.playthrough.play.open?.view)
    : undefined;
  // As text, so that a keystroke that leaves the path alone does not redraw the graph.
  const pathText = JSON.stringify(path ?? null);
  useEffect(() => {
    showPlayed(JSON.parse(pathText) ?? undefined);
    return () => showPlayed(undefined);
  }, [pathText]);

  if (!run) return null;
  if (!run.ok) {
    return (
      <div className={preview.panel}>
        <Notice tone="error" title="Nothing can be played yet.">
          <FaultLine fault={run.fault} />
        </Notice>
        <SetupTab mod={mod} />
      </div>
    );
  }
  return (
    <>
      <div className={classes.top}>
        <ClockBar run={run} desk={desk} />
        <Stage run={run} />
        <PlayNotes run={run} desk={desk} selected={selected} />
      </div>
      <PlayerTabs run={run} selected={selected} />
    </>
  );
});

export function EventPlayer({ event }: { readonly event: SoundEvent }): ReactElement {
  const [mod, pane] = [useMod(), useRef<HTMLElement>(null)];
  // A long playthrough takes a while to replay, and a keystroke must not wait for it.
  const shown = useDeferredValue(useMemo(() => ({ mod, selected: event.name }), [mod, event.name]));
  usePlayKeys(pane);
  return (
    <aside ref={pane} className={preview.pane} aria-label="Preview">
      <Player {...shown} />
    </aside>
  );
}

import { ActionIcon, Tooltip } from '@mantine/core';
import {
  type Icon,
  IconArrowBackUp,
  IconBookmark,
  IconHistory,
  IconPlayerPauseFilled,
  IconRefresh,
} from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { seasonOf } from '../../../shared/game/calendar.ts';
import type { Replay } from '../../../shared/play/playthrough.ts';
import { announce } from '../../state/announce.ts';
import { type Desk, freshSession, quickLoaded, quickSaved, steppedBack } from './model/desk.ts';
import { actionKeys, type KeyAction } from './model/keys.ts';
import { changeDesk, setSession } from './player-state.ts';
import classes from './player.module.css';

interface ToolProps {
  readonly icon: Icon;
  readonly label: string;
  readonly action: KeyAction;
  readonly isOff?: boolean;
  readonly onClick: () => void;
}

/** Never truly disabled, which would drop the focus that it may hold. */
function Tool({ icon: Picture, label, action, isOff = false, onClick }: ToolProps): ReactElement {
  return (
    <Tooltip label={`${label} (${actionKeys[action]})`}>
      <ActionIcon
        variant="subtle"
        color="gray"
        className={classes.tool}
        aria-label={label}
        aria-keyshortcuts={actionKeys[action]}
        aria-disabled={isOff}
        data-key={action}
        onClick={isOff ? undefined : onClick}
      >
        <Picture size={17} stroke={1.7} />
      </ActionIcon>
    </Tooltip>
  );
}

export function ClockBar({ run, desk }: { readonly run: Replay; readonly desk: Desk }): ReactElement {
  const { play, turns } = run.playthrough;

  function quickSave(): void {
    changeDesk(quickSaved);
    announce('play', 'news', `Quick save made on day ${play.day}.`);
  }

  return (
    <div className={classes.bar}>
      <output aria-label="Clock" className={classes.clock}>
        <b>Day {play.day}</b> · {seasonOf(play.day)}
        {play.open && (
          <span title="The clock stands still until the popup is answered.">
            <IconPlayerPauseFilled size={11} aria-hidden /> paused
          </span>
        )}
      </output>
      <Tool
        icon={IconArrowBackUp}
        label="Step back"
        action="back"
        isOff={turns.length === 0}
        onClick={() => changeDesk((mod, held) => steppedBack(mod, held, 1))}
      />
      <Tool
        icon={IconRefresh}
        label="Restart"
        action="restart"
        onClick={() => setSession(freshSession(desk.opening))}
      />
      <Tool icon={IconBookmark} label="Quick save" action="save" onClick={quickSave} />
      <Tool
        icon={IconHistory}
        label="Quick load"
        action="load"
        isOff={!desk.quick}
        onClick={() => changeDesk(quickLoaded)}
      />
    </div>
  );
}

import { type ReactElement, useRef } from 'react';
import type { Input } from '../../../shared/play/inputs.ts';
import type { Replay } from '../../../shared/play/playthrough.ts';
import { EventPopup } from './event-popup.tsx';
import { Interlude } from './interlude.tsx';
import { pricesOf } from './model/prices.ts';
import { perform } from './player-state.ts';
import classes from './player.module.css';
import { StopNotice } from './stop-notice.tsx';

export function Stage({ run: { playthrough } }: { readonly run: Replay }): ReactElement {
  const { play, turns } = playthrough;
  const stage = useRef<HTMLDivElement>(null);

  function act(input: Input): void {
    // The button that was pressed may be about to go, and the focus with it.
    stage.current?.focus({ preventScroll: true });
    perform(input);
  }

  return (
    <div ref={stage} tabIndex={-1} className={classes.stage}>
      {play.stopped !== undefined ? (
        <StopNotice mod={play.mod} reason={play.stopped} />
      ) : play.open ? (
        <EventPopup key={turns.length} view={play.open.view} prices={pricesOf(play)} act={act} />
      ) : (
        <Interlude playthrough={playthrough} act={act} />
      )}
    </div>
  );
}

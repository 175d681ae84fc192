import type { ReactElement } from 'react';
import { builtEvent } from '../../../shared/mod/events/built.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { factsOf } from '../../../shared/play/inspect.ts';
import type { Replay } from '../../../shared/play/playthrough.ts';
import { staleIn } from '../../../shared/play/snapshot.ts';
import { valueText } from '../../../shared/play/wording.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { Note } from '../../previews/note.tsx';
import { showScreen } from '../../state/screen.ts';
import { type Desk, freshSession, steppedBack, turnedTo } from './model/desk.ts';
import { eventLabel } from './model/names.ts';
import { titledInput, titledPath, titledReason } from './model/titled.ts';
import { Notice } from './notice.tsx';
import { PageLinks } from './page-links.tsx';
import { changeChoice, changeDesk, setSession, showPlayerTab } from './player-state.ts';

interface Props {
  readonly run: Replay;
  readonly desk: Desk;
  readonly selected: string;
}

function Divergence({ run: { diverged, playthrough }, desk }: Omit<Props, 'selected'>): ReactElement | null {
  const input = diverged && desk.session.inputs[diverged.index];
  if (!input || playthrough.play.stopped !== undefined) return null;
  if (diverged.index === 0 && input.do === 'start') {
    return (
      <Notice tone="warning" title="It cannot start here.">
        {titledReason(playthrough.play.mod, diverged.reason)}{' '}
        <LinkButton onClick={() => showPlayerTab('setup')}>Try another world</LinkButton>
      </Notice>
    );
  }
  return (
    <Notice tone="warning" title={`Step ${diverged.index + 1} no longer fits.`}>
      {titledInput(playthrough.play.mod, input)}: {titledReason(playthrough.play.mod, diverged.reason)} Go on
      from here, or{' '}
      <LinkButton onClick={() => changeDesk((mod, held) => steppedBack(mod, held, 0))}>
        forget the later steps
      </LinkButton>
      .
    </Notice>
  );
}

function Inactive({ mod, selected }: { readonly mod: Mod; readonly selected: string }): ReactElement | null {
  const event = builtEvent(mod, selected);
  if (!event) return null;
  const { missing, isActive, document } = event;
  if (document.disabled)
    return (
      <Note>
        <b>Disabled:</b> it never fires by itself, here or in the game.
      </Note>
    );
  if (isActive) return null;
  if (missing.length === 0)
    return (
      <Note>
        <b>Inactive in the game</b> until the errors in it, its follow-ups or the story are mended.
      </Note>
    );
  return (
    <Note>
      <b>Inactive in the game until bound:</b> it plays only here until you supply{' '}
      <LinkButton onClick={() => showScreen('game-api', missing[0])}>
        {missing.length === 1 ? `the binding ${missing[0]}` : `${missing.length} bindings`}
      </LinkButton>
      .
    </Note>
  );
}

export function PlayNotes({ run, desk, selected }: Props): ReactElement {
  const { play, turns, origin } = run.playthrough;
  const [{ mod, world }, { source }] = [play, desk.session];
  const stale = 'rolls' in origin ? staleIn(mod, origin) : [];
  const loop = turns.at(-1)?.entries.find((entry) => entry.kind === 'loop');
  const isPoor = desk.choice.gold === 0;
  return (
    <>
      <div aria-live="polite">
        <Divergence run={run} desk={desk} />
        {loop && play.stopped === undefined && (
          <Notice tone="warning" title={loop.reason}>
            <p>{titledPath(mod, loop.path).join(' → ')}</p>
          </Notice>
        )}
        {stale.length > 0 && (
          <Notice tone="warning" title="This snapshot names deleted content.">
            {stale.join(' ')}
          </Notice>
        )}
      </div>
      {desk.opening !== selected && (
        <Note>
          Playing on from {eventLabel(mod, desk.opening)}.{' '}
          <LinkButton onClick={() => changeDesk((_mod, held) => turnedTo(held, selected))}>
            Play {eventLabel(mod, selected)} by itself
          </LinkButton>
        </Note>
      )}
      {source && (
        <Note>
          Playing from {source.label}, with its own world and dice.{' '}
          {turns.length === 0 && play.open && 'This popup reads as it did when saved. '}
          <LinkButton onClick={() => setSession(freshSession(desk.opening))}>Leave it</LinkButton>
        </Note>
      )}
      <PageLinks run={run} desk={desk} selected={selected} />
      <Note>
        As <LinkButton onClick={() => showPlayerTab('setup')}>{world.ruler.name}</LinkButton> of{' '}
        {world.player.name}, with {valueText(factsOf(play, world.player)['treasury'] ?? 0)} gold.{' '}
        {!source && (
          <LinkButton onClick={() => changeChoice({ gold: isPoor ? undefined : 0 })}>
            {isPoor ? 'Give the gold back' : 'Play as a poor ruler'}
          </LinkButton>
        )}
      </Note>
      <Inactive mod={mod} selected={selected} />
    </>
  );
}

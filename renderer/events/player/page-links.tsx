import type { ReactElement } from 'react';
import { builtEvent } from '../../../shared/mod/events/built.ts';
import type { Replay } from '../../../shared/play/playthrough.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { Note } from '../../previews/note.tsx';
import { announce } from '../../state/announce.ts';
import { useEventView } from '../event-view.ts';
import type { Desk } from './model/desk.ts';
import { luckierWay, wayToPage } from './model/way-to-page.ts';
import { changeChoice, revealPage, setSession } from './player-state.ts';

interface Props {
  readonly run: Replay;
  readonly desk: Desk;
  readonly selected: string;
}

/** Where the form and the player are on different pages, each can be brought to the other's. */
export function PageLinks({ run, desk, selected }: Props): ReactElement | null {
  const { play, origin } = run.playthrough;
  const asked = useEventView(({ page }) => page);
  const pages = builtEvent(play.mod, selected)?.document.pages ?? [];
  const inForm = pages.find(({ id }) => id === asked) ?? pages[0];
  const view = play.open?.view;
  if (view?.event === selected && view.page === inForm?.id) return null;
  const target = inForm?.silent || desk.session.source || desk.opening !== selected ? undefined : inForm?.id;

  function playTo(page: string): void {
    const inputs = wayToPage(play.mod, origin, selected, page);
    if (inputs) return setSession({ inputs });
    const lucky = luckierWay(play.mod, play.setup, selected, page);
    if (lucky) {
      changeChoice({ seed: lucky.seed });
      setSession({ inputs: lucky.inputs });
      return announce('play', 'news', `“${page}” needs other rolls, so the seed is now ${lucky.seed}.`);
    }
    const advice =
      'If an option leads there, a check, cost or condition bars the way in this world. Try another world or ruler under Setup.';
    announce('play', 'warning', advice, `No choices were found that lead to “${page}”`);
  }

  if (!view && target === undefined) return null;
  return (
    <Note>
      {view && (
        <LinkButton onClick={() => revealPage(view.event, view.page)}>
          Edit this page ({view.page})
        </LinkButton>
      )}
      {view && target !== undefined && ' · '}
      {target !== undefined && (
        <LinkButton onClick={() => playTo(target)}>Play to the page in the form ({target})</LinkButton>
      )}
    </Note>
  );
}

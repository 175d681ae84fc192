import { create } from 'zustand';
import { eventPath } from '../../../shared/events/schema/event.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Input } from '../../../shared/play/inputs.ts';
import { announce } from '../../state/announce.ts';
import { useModStore } from '../../state/mod-store.ts';
import { currentMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { showPage } from '../event-view.ts';
import type { Choice } from './model/choice.ts';
import { type Desk, emptyDesk, withChoice } from './model/desk.ts';
import { extended, type Session } from './model/run.ts';

export type PlayerTab = 'trace' | 'state' | 'why' | 'saves' | 'tests' | 'setup';

/** Kept outside the pane, so that a playthrough outlasts a visit to another class or screen. */
export const usePlayer = create<{ readonly desk: Desk; readonly tab: PlayerTab }>(() => ({
  desk: emptyDesk,
  tab: 'trace',
}));

useModStore.subscribe(({ open }, { open: before }) => {
  if (open?.root !== before?.root) usePlayer.setState({ desk: emptyDesk, tab: 'trace' });
});

export function showPlayerTab(tab: PlayerTab): void {
  usePlayer.setState({ tab });
}

export function changeDesk(change: (mod: Mod, desk: Desk) => Desk): void {
  usePlayer.setState(({ desk }) => ({ desk: change(currentMod(), desk) }));
}

export function setSession(session: Session): void {
  changeDesk((_mod, desk) => ({ ...desk, session }));
}

export function changeChoice(changes: Choice): void {
  changeDesk((_mod, desk) => withChoice(desk, { ...desk.choice, ...changes }));
}

export function perform(input: Input): void {
  const { choice, session } = usePlayer.getState().desk;
  const result = extended(currentMod(), choice, session, input);
  if (result.ok) return setSession(result.session);
  announce('play', 'warning', result.fault.message, 'That cannot be done');
}

/** Opens a page in the form, at its text. */
export function revealPage(event: string, page: string): void {
  const source = findEvent(currentMod(), event);
  const index =
    source && 'document' in source ? source.document.pages.findIndex(({ id }) => id === page) : -1;
  reveal({ file: eventPath(event), field: index < 0 ? undefined : `pages.${index}.text`, tab: 'form' });
  showPage(page);
}

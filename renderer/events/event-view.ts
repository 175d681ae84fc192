import { create } from 'zustand';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { type EventSource, findEvent } from '../../shared/mod/events/sources.ts';
import { useOpenMod } from '../state/mod-store.ts';
import { useSelection } from '../state/selection.ts';
import type { PlayedPath } from './player/model/played-path.ts';

/** What the event's form, its graph and the player share. */
interface EventView {
  /** The page in the form. Where the event has none of this id, that is its first. */
  readonly page: string | undefined;
  readonly played: PlayedPath | undefined;
}

export const useEventView = create<EventView>(() => ({ page: undefined, played: undefined }));

export function showPage(page: string | undefined): void {
  useEventView.setState({ page });
}

export function showPlayed(played: PlayedPath | undefined): void {
  useEventView.setState({ played });
}

/** An event is selected by its file. */
export function useSelectedEvent(): EventSource | undefined {
  const name = useSelection(({ selection }) => eventNameOf(selection.file));
  return useOpenMod(({ mod }) => (name === undefined ? undefined : findEvent(mod, name)));
}

import { create } from 'zustand';
import { useModStore } from './mod-store.ts';

/** A page about the whole mod, which takes the place of the editor and the preview. */
export type ScreenId =
  'world' | 'grid' | 'court' | 'campaigns' | 'game-api' | 'story' | 'installed' | 'extensions';

interface ScreenState {
  readonly screen: ScreenId | undefined;
  /** What to bring into view on it, such as a binding. */
  readonly item: string | undefined;
}

export const useScreen = create<ScreenState>(() => ({ screen: undefined, item: undefined }));

export function showScreen(screen: ScreenId | undefined, item?: string): void {
  useScreen.setState({ screen, item });
}

useModStore.subscribe(({ open }) => {
  if (open === undefined) showScreen(undefined);
});

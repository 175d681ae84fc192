import { create } from 'zustand';
import { showScreen } from '../../state/screen.ts';

/** Each request is a new object, so that asking twice works twice. */
export const useOutsidePlace = create<{
  readonly place: { readonly file: string; readonly line: number } | undefined;
}>(() => ({ place: undefined }));

/** Opens a script of the game or of another mod, read-only, over whatever the window shows. */
export function showOutside(file: string, line: number): void {
  useOutsidePlace.setState({ place: { file, line } });
}

export function hideOutside(): void {
  useOutsidePlace.setState({ place: undefined });
}

const itemStart = 'game.';

/** Goes to a class of the game or of another mod, among the installed classes. */
export function showOutsideClass(name: string): void {
  showScreen('installed', itemStart + name);
}

export function classOfItem(item: string | undefined): string | undefined {
  return item?.startsWith(itemStart) ? item.slice(itemStart.length) : undefined;
}

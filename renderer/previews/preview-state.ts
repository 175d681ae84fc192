import { create } from 'zustand';
import type { Rule } from '../../shared/cast/verdict.ts';

interface PreviewState {
  /** A place in the cast. Names need not be unique, and change as they are typed. */
  readonly character: number;
  readonly playerTab: string;
  readonly characterTab: 'why' | 'stats' | 'edit';
  /** Which of the two is shown where the window has room for only one. */
  readonly front: 'player' | 'character';
  /** The rule that was last edited, until another trait or character is chosen. */
  readonly editedRule: Rule | undefined;
}

/** Kept outside the pane, so that it stays as the modder moves from class to class. */
export const usePreviewState = create<PreviewState>(() => ({
  character: 0,
  playerTab: '',
  characterTab: 'why',
  front: 'player',
  editedRule: undefined,
}));

export function showCharacter(character: number): void {
  usePreviewState.setState({ character, front: 'character', editedRule: undefined });
}

export function showCharacterTab(characterTab: PreviewState['characterTab']): void {
  usePreviewState.setState({ characterTab, front: 'character' });
}

export function showPlayerTab(playerTab: string): void {
  usePreviewState.setState({ playerTab, front: 'player' });
}

import { useEffect, useRef, type ReactNode } from 'react';
import { sameValue, type Value } from '../../shared/game/value.ts';
import { showPlayerTab, usePreviewState } from './preview-state.ts';
import type { View } from './view-tabs.tsx';

export interface PlayerView {
  readonly id: string;
  readonly label: string;
  readonly content: ReactNode;
  /** The text that it shows. When this changes the view comes to the front, to be seen as it is typed. */
  readonly follows?: Value;
  /** It lists samples of its own, under which the cast would seem to be more of them. */
  readonly hidesCast?: boolean | undefined;
}

export function usePlayerViews(
  subject: string,
  views: readonly PlayerView[],
): { readonly views: readonly View[]; readonly active: string | undefined } {
  const playerTab = usePreviewState((state) => state.playerTab);
  const last = useRef({ subject, views });
  useEffect(() => {
    const previous = last.current;
    last.current = { subject, views };
    if (previous.subject !== subject) return;
    const changed = views.find((view, index) => !sameValue(view.follows, previous.views[index]?.follows));
    if (changed) showPlayerTab(changed.id);
  });
  return {
    views: views.map((view) => ({ ...view, show: () => showPlayerTab(view.id) })),
    active: (views.find(({ id }) => id === playerTab) ?? views[0])?.id,
  };
}

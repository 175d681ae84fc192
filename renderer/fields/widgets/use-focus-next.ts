import { useCallback, useLayoutEffect, useRef, type RefObject } from 'react';

export type FocusNext = (...selectors: readonly string[]) => void;

/** Moves the focus after the next render, to the first selector that matches, as rows come, go and move. */
export function useFocusNext(): readonly [RefObject<HTMLDivElement | null>, FocusNext] {
  const root = useRef<HTMLDivElement>(null);
  const wanted = useRef<readonly string[]>([]);
  useLayoutEffect(() => {
    const target = wanted.current.map((selector) => root.current?.querySelector(selector)).find(Boolean);
    wanted.current = [];
    if (target instanceof HTMLElement) target.focus();
    if (target instanceof HTMLInputElement) target.select();
  });
  return [root, useCallback((...selectors) => void (wanted.current = selectors), [])];
}

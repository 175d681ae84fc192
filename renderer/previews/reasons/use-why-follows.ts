import { useEffect, useRef } from 'react';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { showCharacterTab } from '../preview-state.ts';

/** Brings the reasons to the front when a rule is edited, as a popup comes forward when it is typed. */
export function useWhyFollows({ name, methods }: ContentClass): void {
  const rules = JSON.stringify([methods['CanBeGained']?.body, methods['CanBeLost']?.body]);
  const last = useRef({ name, rules });
  useEffect(() => {
    if (last.current.name === name && last.current.rules !== rules) showCharacterTab('why');
    last.current = { name, rules };
  }, [name, rules]);
}

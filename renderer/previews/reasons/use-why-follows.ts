import { useEffect, useRef } from 'react';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { showCharacterTab, usePreviewState } from '../preview-state.ts';

/** Brings the reasons to the front when a rule is edited, as a popup comes forward when it is typed. */
export function useWhyFollows({ name, methods }: ContentClass): void {
  const [gain, loss] = [methods['CanBeGained']?.body, methods['CanBeLost']?.body];
  const last = useRef({ name, gain, loss });
  useEffect(() => {
    const before = last.current;
    last.current = { name, gain, loss };
    const edited = before.gain !== gain ? 'CanBeGained' : before.loss !== loss ? 'CanBeLost' : undefined;
    const editedRule = before.name === name ? edited : undefined;
    usePreviewState.setState({ editedRule });
    if (editedRule) showCharacterTab('why');
  }, [name, gain, loss]);
}

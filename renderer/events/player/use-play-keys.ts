import { type RefObject, useEffect } from 'react';
import { meaningOf } from './model/keys.ts';

const takesKeys =
  'input:not([type="checkbox"]), textarea, select, [contenteditable], [role="dialog"], [role="menu"], [role="listbox"], [role="combobox"]';

/** A key presses the button that carries it, so that it can do no more than the pointer could. */
export function usePlayKeys(pane: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const [{ target }, meaning] = [event, meaningOf(event)];
      if (meaning === undefined || event.defaultPrevented || !(target instanceof Element)) return;
      if (target.closest(takesKeys)) return;
      // A stray letter in the editor must not cost a playthrough.
      if (typeof meaning === 'string' && target !== document.body && !pane.current?.contains(target)) return;
      const button = pane.current?.querySelector<HTMLElement>(`[data-key="${meaning}"]`);
      if (!button) return;
      event.preventDefault();
      if (button instanceof HTMLInputElement) button.focus();
      else button.click();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [pane]);
}

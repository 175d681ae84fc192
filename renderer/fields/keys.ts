import type { KeyboardEvent } from 'react';

export function isUndo(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
}

/** While an input method composes, Enter and Escape are its own. */
export function isKey(event: KeyboardEvent, key: 'Enter' | 'Escape'): boolean {
  return event.key === key && !event.nativeEvent.isComposing;
}

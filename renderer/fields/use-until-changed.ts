import { useCallback, useState } from 'react';

/**
 * State that lasts until `basis` changes by another's hand, as with undo or a change on disk. A change that
 * arrives together with the state is the setter's own: edits are synchronous, so both land in one render.
 */
export function useUntilChanged<T>(basis: string): readonly [T | undefined, (value: T | undefined) => void] {
  const [held, setHeld] = useState<{ readonly value: T; readonly basis?: string }>();
  const set = useCallback((value: T | undefined) => setHeld(value === undefined ? undefined : { value }), []);
  if (held !== undefined && held.basis !== basis) {
    setHeld(held.basis === undefined ? { value: held.value, basis } : undefined);
  }
  return [held?.value, set];
}

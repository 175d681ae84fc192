import { useState } from 'react';
import { useSelection } from '../state/selection.ts';
import { noFilter, type Filter } from './form-layout.ts';

/** The filter lifts when something jumps to a field, which it might be hiding. */
export function useFilter(): readonly [Filter, (filter: Filter) => void] {
  const jump = useSelection((state) => state.jump);
  const [held, setHeld] = useState({ filter: noFilter, jump });
  return [held.jump === jump ? held.filter : noFilter, (filter) => setHeld({ filter, jump })];
}

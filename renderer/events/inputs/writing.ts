import { useMemo, useRef } from 'react';
import type { At } from '../../../shared/events/graph.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { editAt, valueAt } from '../../../shared/mod/events/spot.ts';

/** The file's schema vouches for the type. */
export function useValueAt<T>(at: At): T | undefined {
  const value = useOpenMod(({ mod }) => valueAt(mod, at));
  // A parameter may be called `constructor`.
  return typeof value === 'function' ? undefined : (value as T | undefined);
}

export function writeAt(at: At, value: unknown, label: string, mergeKey?: string): boolean {
  return editOrExplain([editAt(currentMod(), at, value)], { label, mergeKey });
}

/** The place that holds this one. */
export function above({ file, path }: At): At {
  return { file, path: path.slice(0, -1) };
}

interface Stretch {
  /** The same until `end`. */
  readonly key: () => string;
  readonly end: () => void;
}

let begun = 0;

/** One stretch of typing, whose edits undo as one. */
export function useStretch(): Stretch {
  const current = useRef<string>(undefined);
  return useMemo(
    () => ({
      key: () => (current.current ??= `stretch-${++begun}`),
      end: () => void (current.current = undefined),
    }),
    [],
  );
}

import { useState } from 'react';
import { type Change, changed } from '../../../shared/cast/reasons/sample.ts';
import type { WorldSample } from '../../../shared/cast/reasons/world-sample.ts';
import { editCast } from '../cast/edit-cast.ts';

/** Changes that are tried on a sample, and reach the mod only if they are kept. */
export interface WhatIf {
  readonly original: WorldSample;
  readonly sample: WorldSample;
  readonly changes: readonly Change[];
  readonly change: (changes: readonly Change[]) => void;
  readonly reset: () => void;
  /** Undefined where no change is one that the sample world can hold. */
  readonly keep: (() => void) | undefined;
}

export function useWhatIf(original: WorldSample): WhatIf {
  const [tried, setTried] = useState<readonly Change[]>([]);
  const changes = tried.filter(({ fact, to }) => original.stated(fact) !== to);
  const sample = changed(original, changes);
  const keep = (): void => {
    editCast(() => sample.cast, `Change ${original.member.name}`);
    setTried(sample.loose);
  };
  return {
    original,
    sample,
    changes,
    change: (more) =>
      setTried((old) => [
        ...old.filter(({ fact }) => !more.some((one) => one.fact.key === fact.key)),
        ...more,
      ]),
    reset: () => setTried([]),
    keep: sample.cast === original.cast ? undefined : keep,
  };
}

import { createContext, use } from 'react';
import { isList, type Value, type ValueRecord } from '../../../shared/game/value.ts';

export type Changes = Readonly<Record<string, Value | undefined>>;

/** A declaration while its dialog is open. */
export interface Drafting {
  readonly draft: ValueRecord;
  /** By key. */
  readonly faults: Readonly<Record<string, string>>;
  readonly change: (changes: Changes) => void;
}

export const DraftContext = createContext<Drafting>({ draft: {}, faults: {}, change: () => undefined });

export function useDraft(): Drafting {
  return use(DraftContext);
}

/** A key without a value is left out of the file. */
export function changed(draft: ValueRecord, changes: Changes): ValueRecord {
  return Object.fromEntries(
    Object.entries({ ...draft, ...changes }).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value]],
    ),
  );
}

/** As it is checked and written: without the spaces that come with a paste, or a name that is listed twice. */
export function tidied(draft: ValueRecord): ValueRecord {
  return Object.fromEntries(
    Object.entries(draft).map(([key, value]) => {
      if (typeof value === 'string' && key !== 'default') return [key, value.trim()];
      return [key, isList(value) && (key === 'names' || key === 'members') ? [...new Set(value)] : value];
    }),
  );
}

export function textAt(draft: ValueRecord, key: string): string {
  const value = draft[key];
  return typeof value === 'string' ? value : '';
}

/** What is not a number stays as typed, for the check of the declaration to speak of. */
export function numberFrom(typed: string): Value | undefined {
  if (typed.trim() === '') return undefined;
  return Number.isFinite(Number(typed)) ? Number(typed) : typed;
}

import type { Refusal } from '../edit.ts';

/** Ends an edit from any depth. `applyEdits` turns it into a value, so it never reaches a caller. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function refuse(refusal: Refusal): never {
  throw new Refused(refusal);
}

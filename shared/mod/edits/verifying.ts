import type { Change } from '../../script/layout.ts';
import type { Edit } from '../edit.ts';
import type { Mod, PropertyState } from '../model.ts';
import { refuse } from './refused.ts';
import { changed, type Subject } from './subject.ts';

/** Makes the changes and runs the class again. Gives undefined unless it is sound and `holds`. */
export function verified(
  subject: Subject,
  changes: readonly Change[],
  path: string,
  holds: (state: PropertyState) => boolean,
): Mod | undefined {
  const mod = changed(subject, changes);
  const after = mod.find(subject.self.name);
  const state = after?.properties[path];
  return after?.faults.length === 0 && state && holds(state) ? mod : undefined;
}

/** Refuses to guess among the statements that decide a value, and offers to overrule them. */
export function refuseToGuess(
  { self }: Subject,
  { path, writes }: PropertyState,
  offer: Edit | undefined,
  why: string,
): never {
  const lines = writes.map(({ file, line, span, code }) => ({ file, line, span, code }));
  const { file, line } = lines.at(-1) ?? self;
  return refuse({
    code: 'no-single-statement',
    message: `${path} of ${self.name} ${why}`,
    file,
    line,
    lines,
    offer,
  });
}

export function refuseUnverified({ self }: Subject, { path, writes }: PropertyState): never {
  const { file, line } = writes.at(-1) ?? self;
  const message = `Running ${self.name} with the edit did not give ${path} that value, so nothing was changed. Edit its script instead.`;
  return refuse({ code: 'not-verified', message, file, line });
}

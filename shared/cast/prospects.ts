import { trait } from '../game/types/trait.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { classesOfType } from './holdings.ts';
import type { Setting } from './setting.ts';
import type { Sheet } from './sheet.ts';
import { verdictOf, type Verdict } from './verdict.ts';

export interface Prospect {
  readonly trait: ContentClass;
  readonly verdict: Verdict;
}

const eventful: ReadonlySet<Verdict['kind']> = new Set([
  'can-gain',
  'may-gain',
  'may-lose',
  'gains-then-loses',
  'would-lose',
  'unknown',
]);

/** The traits that may come to or leave this character. */
export function prospectsOf(mod: Mod, sheet: Sheet, setting: Setting): readonly Prospect[] {
  return classesOfType(mod, trait)
    .map((one) => ({ trait: one, verdict: verdictOf(mod, one, sheet, setting) }))
    .filter(({ verdict }) => eventful.has(verdict.kind));
}

/** The prospects that a change to the character opens or closes, each with its verdict after the change. */
export function knockOns(mod: Mod, now: Sheet, next: Sheet, setting: Setting): readonly Prospect[] {
  return classesOfType(mod, trait).flatMap((one) => {
    const before = verdictOf(mod, one, now, setting).kind;
    const verdict = verdictOf(mod, one, next, setting);
    return before !== verdict.kind && (eventful.has(before) || eventful.has(verdict.kind))
      ? [{ trait: one, verdict }]
      : [];
  });
}

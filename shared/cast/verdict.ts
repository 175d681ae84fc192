import type { Outcome } from '../engine/outcome.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { runMethod } from '../mod/run-method.ts';
import { hasTrait, withTrait } from './change-cast.ts';
import { heldRivals, type Rival } from './conflicts.ts';
import type { Setting } from './setting.ts';
import { sheetOf, type Sheet } from './sheet.ts';
import { unknownProperty, type Unknown } from './tally.ts';

export type Rule = 'CanBeGained' | 'CanBeLost';

/** What becomes of a character and a trait, once all is considered and not just the rule. */
export type Verdict =
  | {
      readonly kind:
        | 'can-gain'
        /** With the trait's own bonuses, its loss rule holds at once. */
        | 'gains-then-loses'
        | 'does-not-qualify'
        /** The rule holds, but the trait cannot be gained in play. */
        | 'gain-off'
        | 'no-rule'
        | 'has'
        | 'would-lose';
    }
  | { readonly kind: 'blocked' | 'has-with-rival'; readonly rivals: readonly Rival[] }
  | { readonly kind: 'unknown'; readonly reason: string; readonly file?: string; readonly line?: number };

/** What the method itself returns. Undefined where the trait does not override it. */
export function runRule(
  mod: Mod,
  trait: ContentClass,
  rule: Rule,
  sheet: Sheet,
): Outcome<boolean> | undefined {
  const outcome = runMethod(mod, trait.name, rule, sheet.scene);
  if (!outcome) return undefined;
  const { file, line } = trait.methods[rule] ?? trait;
  if (!outcome.known) return outcome.line === undefined ? { ...outcome, file, line } : outcome;
  if (typeof outcome.value === 'boolean') return { known: true, value: outcome.value };
  return { known: false, reason: `${rule} does not return true or false.`, file, line };
}

function unknown({ reason, file, line }: Unknown): Verdict {
  return { kind: 'unknown', reason, file, line };
}

function holderVerdict(mod: Mod, trait: ContentClass, sheet: Sheet): Verdict {
  const loses = runRule(mod, trait, 'CanBeLost', sheet);
  if (loses?.known === false) return unknown(loses);
  if (loses?.value) return { kind: 'would-lose' };
  const rivals = heldRivals(mod, trait, sheet.holdings);
  return rivals.known && rivals.value.length > 0
    ? { kind: 'has-with-rival', rivals: rivals.value }
    : { kind: 'has' };
}

export function verdictOf(mod: Mod, trait: ContentClass, sheet: Sheet, setting: Setting): Verdict {
  if (hasTrait(sheet.character, trait.name)) return holderVerdict(mod, trait, sheet);
  const rivals = heldRivals(mod, trait, sheet.holdings);
  if (rivals.known && rivals.value.length > 0) return { kind: 'blocked', rivals: rivals.value };

  const gains = runRule(mod, trait, 'CanBeGained', sheet);
  if (!gains) return { kind: 'no-rule' };
  if (!gains.known) return unknown(gains);
  if (!gains.value) return { kind: 'does-not-qualify' };

  const allowed = trait.values['bCanBeGained'];
  if (allowed === false) return { kind: 'gain-off' };
  if (allowed === undefined) return unknown(unknownProperty(trait, 'bCanBeGained'));
  if (!rivals.known) return unknown(rivals);

  const after = sheetOf(mod, withTrait(sheet.character, trait.name, true), setting);
  const loses = runRule(mod, trait, 'CanBeLost', after);
  return { kind: loses?.known && loses.value ? 'gains-then-loses' : 'can-gain' };
}

const wording: Readonly<Record<Verdict['kind'], string>> = {
  'can-gain': 'Can gain',
  'gains-then-loses': 'Gains it, then loses it',
  'does-not-qualify': 'Does not qualify',
  'gain-off': 'Rule holds, but gaining is off',
  'no-rule': 'No gain rule',
  blocked: 'Blocked by',
  has: 'Already has it',
  'has-with-rival': 'Has it, despite',
  'would-lose': 'Would lose it',
  unknown: 'Unknown',
};

export function verdictText(verdict: Verdict): string {
  const rivals = 'rivals' in verdict ? ` ${verdict.rivals.map(({ label }) => label).join(', ')}` : '';
  return wording[verdict.kind] + rivals;
}

import type { Outcome } from '../engine/outcome.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { prepareMethod, runPrepared } from '../mod/run-method.ts';
import { hasTrait, withTrait } from './change-cast.ts';
import { heldRivals, type Rival } from './conflicts.ts';
import { oddsOf, oddsText, truthOf } from './reasons/odds.ts';
import { yesOrNo } from './reasons/question.ts';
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
  /** The dice decide, with these odds on each tick. */
  | { readonly kind: 'may-gain' | 'may-lose'; readonly odds: number }
  | { readonly kind: 'blocked' | 'has-with-rival'; readonly rivals: readonly Rival[] }
  | { readonly kind: 'unknown'; readonly reason: string; readonly file?: string; readonly line?: number };

/** The odds that the method itself returns true. Undefined where the trait does not override it. */
export function ruleOdds(
  mod: Mod,
  trait: ContentClass,
  rule: Rule,
  sheet: Sheet,
): Outcome<number> | undefined {
  const prepared = prepareMethod(mod, trait.name, rule);
  if (!prepared) return undefined;
  const odds = prepared.known
    ? oddsOf((dice) => yesOrNo(runPrepared(mod, prepared.value, sheet.scene, dice), rule))
    : prepared;
  const { file, line } = trait.methods[rule] ?? trait;
  return !odds.known && odds.line === undefined ? { ...odds, file, line } : odds;
}

/** What it returns, which is unknown where the dice decide. */
export function runRule(
  mod: Mod,
  trait: ContentClass,
  rule: Rule,
  sheet: Sheet,
): Outcome<boolean> | undefined {
  const odds = ruleOdds(mod, trait, rule, sheet);
  if (!odds?.known) return odds;
  if (truthOf(odds) !== 'chance') return { known: true, value: odds.value === 1 };
  const { file, line } = trait.methods[rule] ?? trait;
  return {
    known: false,
    reason: `The result is left to chance: ${oddsText(odds.value)} a tick.`,
    file,
    line,
  };
}

function unknown({ reason, file, line }: Unknown): Verdict {
  return { kind: 'unknown', reason, file, line };
}

function holderVerdict(mod: Mod, trait: ContentClass, sheet: Sheet): Verdict {
  const loses = ruleOdds(mod, trait, 'CanBeLost', sheet);
  if (loses?.known === false) return unknown(loses);
  if (loses?.value)
    return loses.value === 1 ? { kind: 'would-lose' } : { kind: 'may-lose', odds: loses.value };
  const rivals = heldRivals(mod, trait, sheet.holdings);
  return rivals.known && rivals.value.length > 0
    ? { kind: 'has-with-rival', rivals: rivals.value }
    : { kind: 'has' };
}

export function verdictOf(mod: Mod, trait: ContentClass, sheet: Sheet, setting: Setting): Verdict {
  if (hasTrait(sheet.character, trait.name)) return holderVerdict(mod, trait, sheet);
  const rivals = heldRivals(mod, trait, sheet.holdings);
  if (rivals.known && rivals.value.length > 0) return { kind: 'blocked', rivals: rivals.value };

  const gains = ruleOdds(mod, trait, 'CanBeGained', sheet);
  if (!gains) return { kind: 'no-rule' };
  if (!gains.known) return unknown(gains);
  if (gains.value === 0) return { kind: 'does-not-qualify' };

  const allowed = trait.values['bCanBeGained'];
  if (allowed === false) return { kind: 'gain-off' };
  if (allowed === undefined) return unknown(unknownProperty(trait, 'bCanBeGained'));
  if (!rivals.known) return unknown(rivals);

  const after =
    trait.methods['CanBeLost'] && sheetOf(mod, withTrait(sheet.character, trait.name, true), setting);
  const loses = after && ruleOdds(mod, trait, 'CanBeLost', after);
  if (loses?.known && loses.value === 1) return { kind: 'gains-then-loses' };
  return gains.value === 1 ? { kind: 'can-gain' } : { kind: 'may-gain', odds: gains.value };
}

const wording: Readonly<Record<Verdict['kind'], string>> = {
  'can-gain': 'Can gain',
  'may-gain': 'Can gain',
  'gains-then-loses': 'Gains it, then loses it',
  'does-not-qualify': 'Does not qualify',
  'gain-off': 'Off: “Can be gained in play”',
  'no-rule': 'No gain rule',
  blocked: 'Blocked by',
  has: 'Already has it',
  'has-with-rival': 'Has it, despite',
  'would-lose': 'Would lose it',
  'may-lose': 'May lose it',
  unknown: 'Unknown',
};

export function verdictText(verdict: Verdict): string {
  const rivals = 'rivals' in verdict ? ` ${verdict.rivals.map(({ label }) => label).join(', ')}` : '';
  return wording[verdict.kind] + rivals + ('odds' in verdict ? `, ${oddsText(verdict.odds)} a tick` : '');
}

import type { FormKind } from '../../../shared/game/content-type.ts';
import type { RuleContext } from '../../../shared/rules/context.ts';
import { adjustableIn } from '../../../shared/rules/forms/form.ts';
import { completeRule, type Completion, type Completions } from '../../../shared/rules/text/complete.ts';
import { tokensOf, type TextToken } from '../../../shared/rules/text/tokens.ts';

const joints = (...texts: string[]): Completion[] => texts.map((text) => ({ text, kind: 'joint' }));

/** `before` is what has been typed of the case in hand, and `ofRule` what a bare condition would take next. */
function optionsIn(
  kind: FormKind,
  before: readonly TextToken[],
  ofRule: readonly Completion[],
  context: RuleContext,
): readonly Completion[] {
  const has = (text: string): boolean => before.some((token) => token.kind === 'word' && token.text === text);
  if (kind === 'condition') return ofRule;
  if (kind === 'modifiers') {
    if (before.length > 0) return before.at(-1)?.kind === 'number' ? joints('per level') : [];
    return adjustableIn(context).map(({ name, help }) => ({ text: name, help, kind: 'word' }));
  }
  if (kind === 'name') return has('if') ? ofRule : before.length > 0 ? joints('if') : [];
  if (kind === 'button' && !has('if')) return before.length > 0 ? joints('if') : joints('grey if', 'hide if');
  if (has('because')) return [];
  return ofRule.some(({ text }) => text === 'and') ? [...ofRule, ...joints('because')] : ofRule;
}

/** `completeRule`, with the words that a form puts around its rules. */
export function completeForm(text: string, caret: number, kind: FormKind, context: RuleContext): Completions {
  const ofRule = completeRule(text, caret, context);
  const tokens = tokensOf(text).filter(({ start }) => start < ofRule.start);
  const isQuoted = tokens.some(
    ({ kind: sort, typed, end }) => typed === '"' || (sort === 'string' && end > caret),
  );
  const parters = kind === 'modifiers' ? [';', ','] : [';'];
  const before = tokens.slice(tokens.findLastIndex(({ typed }) => parters.includes(typed)) + 1);
  return { ...ofRule, options: isQuoted ? [] : optionsIn(kind, before, ofRule.options, context) };
}

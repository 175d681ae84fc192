import { looksWidened } from '../../../shared/script/literals.ts';
import type { RuleContext } from '../../../shared/rules/context.ts';
import { sameRule, type Rule } from '../../../shared/rules/rule.ts';
import { parseRule } from '../../../shared/rules/text/parse.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import type { NumberType, WordType } from '../../../shared/rules/word.ts';
import { parseNumber, showNumber, type NumberField } from '../../fields/text/number-text.ts';
import type { Parsed } from '../../fields/text/parsed.ts';

/** Always a float, since even a count may be compared with 2.5. */
export function fieldOf({ percent, usual }: NumberType): NumberField {
  return { kind: 'float', ...(percent && { scale: 'fraction' }), ...(usual && { usual }) };
}

export function readRuleText(text: string, wanted: WordType, context: RuleContext): Parsed<Rule> {
  const reading = parseRule(text, context, wanted);
  if (reading.ok) return { value: reading.value };
  return { fault: reading.fault.message, unfinished: reading.fault.start >= text.trimEnd().length };
}

/** A number as the forms read it, or else arithmetic as rule text. */
export function readValue(text: string, type: NumberType, context: RuleContext): Parsed<Rule> {
  // The forms would drop the `f`, and with it the rounding that the script has.
  const parsed = /[\d.]f\s*$/i.test(text) ? { code: text } : parseNumber(fieldOf(type), text);
  if ('value' in parsed) return { value: { kind: 'number', value: parsed.value } };
  return 'code' in parsed ? readRuleText(text, type, context) : parsed;
}

/** What `readValue` reads back as the same rule. */
export function valueText(rule: Rule, type: NumberType, context: RuleContext): string {
  const text = ruleText(rule, context, type);
  if (rule.kind !== 'number' || looksWidened(rule.value)) return text;
  const plain = showNumber(fieldOf(type), rule.value);
  const back = readValue(plain, type, context);
  return 'value' in back && sameRule(back.value, rule) ? plain : `(${text})`;
}

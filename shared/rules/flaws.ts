import type { RuleContext } from './context.ts';
import { partsOf, type Rule, typeOf } from './rule.ts';
import { type Demand, fixedResult, maySatisfy } from './satisfy.ts';
import { ruleText } from './text/print.ts';

/** A sentence for the largest parts of a condition that can have only one result. A plain true or false is meant. */
export function fixedParts(rule: Rule, context: RuleContext): string[] {
  if (rule.kind === 'truth' || typeOf(rule)?.kind !== 'truth') return [];
  const result = fixedResult(rule);
  if (result === undefined) return partsOf(rule).flatMap((part) => fixedParts(part, context));
  return [`“${ruleText(rule, context)}” ${result ? 'always' : 'never'} holds.`];
}

/** A sentence for each division whose divisor can be 0 when it is reached, given what `before` has settled. */
export function riskyDivisions(rule: Rule, context: RuleContext, before: readonly Demand[] = []): string[] {
  const isGroup = rule.kind === 'all' || rule.kind === 'any';
  const within = partsOf(rule).flatMap((part, i, parts) => {
    const earlier = isGroup ? parts.slice(0, i).map((one): Demand => [one, rule.kind === 'all']) : [];
    return riskyDivisions(part, context, [...before, ...earlier]);
  });
  if (rule.kind !== 'arithmetic' || rule.operator !== '/') return within;
  const isZero: Rule = {
    kind: 'compare',
    operator: '==',
    parts: [rule.parts[1], { kind: 'number', value: 0 }],
  };
  if (!maySatisfy([[isZero, true], ...before])) return within;
  const divisor = ruleText(rule.parts[1], context);
  return [
    ...within,
    `“${ruleText(rule, context)}” divides by zero when ${divisor} is 0, which stops the script. Put “${divisor} != 0 and” before it, or divide by max(${divisor}, 1).`,
  ];
}

import { type Splice, spanText } from '../../script/span.ts';
import { keyOf, nodesOf, partsOf, ranks, rankWanted, type Rule, type RuleOf, sameRule } from '../rule.ts';
import { bracketed, type Printed, printRule, type RulePen } from './print.ts';
import type { Origin, ScriptReader } from './read.ts';

/** The script of every part of these rules, for a pen to reuse. A bare literal follows its new place instead. */
export function typedIn({ origins }: ScriptReader, rules: readonly Rule[]): Map<string, Printed> {
  return new Map(
    rules.flatMap(nodesOf).flatMap((node) => {
      const origin = origins.get(node);
      const isLiteral = node.kind === 'number' && /^[-+\d.]/.test(origin?.code ?? '');
      return origin && !isLiteral ? [[keyOf(node), origin] as const] : [];
    }),
  );
}

/** Its parts stand within its own script, as they do not where a local stands for it. */
function originsOfParts({ origins }: ScriptReader, rule: Rule): Origin[] | undefined {
  const whole = origins.get(rule);
  const parts = partsOf(rule).flatMap((part) => origins.get(part) ?? []);
  const inside = parts.every(({ start, end }) => !whole || (whole.start <= start && end <= whole.end));
  return inside && parts.length === partsOf(rule).length ? parts : undefined;
}

/** Keeps the line breaks between a group's clauses, and the script of each clause that is still there. */
function regrouped(
  reader: ScriptReader,
  old: RuleOf<'all' | 'any'>,
  parts: readonly Origin[],
  rule: RuleOf<'all' | 'any'>,
  pen: RulePen,
): string {
  const joint = rule.kind === 'all' ? '&&' : '||';
  const gaps = parts.slice(1).map(({ outer }, i) => reader.text.slice(parts[i]?.outer.end, outer.start));
  const gapAt = (i: number): string => {
    const typed = gaps[i] ?? gaps.at(-1)?.replace(/[ \t]*(\/\/.*|\/\*[^]*?\*\/)/g, '') ?? '';
    return typed.replace(/\/\/.*|\/\*[^]*?\*\/|&&|\|\|/g, (piece) => (piece.startsWith('/') ? piece : joint));
  };
  const clauses = rule.parts.map((part) => {
    const kept = parts[old.parts.findIndex((before) => sameRule(before, part))];
    return kept && old.kind === rule.kind
      ? spanText(reader.text, kept.outer)
      : bracketed(printRule(part, pen), ranks.not);
  });
  return clauses.reduce((code, clause, i) => code + gapAt(i - 1) + clause);
}

function isGroup(rule: Rule): rule is RuleOf<'all' | 'any'> {
  return rule.kind === 'all' || rule.kind === 'any';
}

/** The new script of a comparison that keeps a side, with the spacing that it had. */
function recompared(
  reader: ScriptReader,
  [left, right]: readonly Origin[],
  rule: RuleOf<'compare'>,
  pen: RulePen,
): string {
  const { code } = printRule(rule, pen);
  const gap = reader.text.slice(left?.outer.end, right?.outer.start);
  const joint = ` ${rule.operator} `;
  return code.split(joint).length === 2 && /^\s*\W{1,2}\s*$/.test(gap)
    ? code.replace(joint, gap.replace(/\S+/, rule.operator))
    : code;
}

/**
 * The splices that turn the script of `old` into script for `rule`, touching only the clauses that differ.
 * Undefined where `old` was pieced together from several statements, and `rule` has another shape.
 */
export function patchRule(
  reader: ScriptReader,
  old: Rule,
  rule: Rule,
  pen: RulePen,
  least = 0,
): Splice[] | undefined {
  if (sameRule(old, rule)) return [];
  const origin = reader.origins.get(old);
  const parts = originsOfParts(reader, old);
  const [before, after] = [partsOf(old), partsOf(rule)];
  const isLogic =
    old.kind === rule.kind && (isGroup(old) || old.kind === 'not') && before.length === after.length;
  const moves = after.some((part, i) =>
    before.some((other, at) => at !== i && sameRule(other, part) && !sameRule(before[i] ?? part, part)),
  );
  if (isLogic && (!origin || (parts && !moves))) {
    const inner = before.map((part, i) =>
      patchRule(reader, part, after[i] ?? part, pen, origin || isGroup(old) ? rankWanted(old, i) : least),
    );
    return inner.every((splices) => splices !== undefined) ? inner.flat() : undefined;
  }
  if (!origin) return undefined;
  let printed = printRule(rule, pen);
  if (parts && isGroup(old) && isGroup(rule))
    printed = { ...printed, code: regrouped(reader, old, parts, rule, pen) };
  if (parts && old.kind === 'compare' && rule.kind === 'compare')
    printed = { ...printed, code: recompared(reader, parts, rule, pen) };
  const hasBrackets = origin.outer.start < origin.start;
  return [{ start: origin.start, end: origin.end, text: bracketed(printed, hasBrackets ? 0 : least) }];
}

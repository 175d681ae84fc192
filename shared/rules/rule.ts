import { builtInLexicon, wordNamed } from './lexicon.ts';
import { anyNumber, truth, type Word, type WordType } from './word.ts';

export const comparators = ['>', '>=', '<', '<=', '==', '!='] as const;

export type Comparator = (typeof comparators)[number];
export type Operator = '+' | '-' | '*' | '/';

/** A condition, or a value within one. Rows, rule text and script are three views of it. Plain data. */
export type Rule =
  /** Every number is a 64-bit float, so `1 / 2` is a half. */
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'truth'; readonly value: boolean }
  /** An option of a choice, or a class name. Which it is follows from the word that it stands beside. */
  | { readonly kind: 'name'; readonly value: string }
  /** `definition` is for a word that is not built in, such as an extension's or an event's `heir.age`. */
  | {
      readonly kind: 'word';
      readonly word: string;
      readonly parts: readonly Rule[];
      readonly definition?: Word;
    }
  | { readonly kind: 'not' | 'negative'; readonly parts: readonly [Rule] }
  | { readonly kind: 'arithmetic'; readonly operator: Operator; readonly parts: readonly [Rule, Rule] }
  | { readonly kind: 'compare'; readonly operator: Comparator; readonly parts: readonly [Rule, Rule] }
  /** Two parts or more, in a rule that has been read. Rows may hold fewer: see `tidied`. */
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Rule[] };

export type RuleOf<Kind extends Rule['kind']> = Rule & { readonly kind: Kind };

export function wordRule(word: Word, parts: readonly Rule[] = []): RuleOf<'word'> {
  return {
    kind: 'word',
    word: word.name,
    parts,
    ...(builtInLexicon.find(word.name) !== word && { definition: word }),
  };
}

export function wordOf(rule: RuleOf<'word'>): Word {
  return rule.definition ?? wordNamed(builtInLexicon, rule.word);
}

export function partsOf(rule: Rule): readonly Rule[] {
  return 'parts' in rule ? rule.parts : [];
}

/** The rule and everything in it, parents first. */
export function nodesOf(rule: Rule): Rule[] {
  return [rule, ...partsOf(rule).flatMap(nodesOf)];
}

function headOf(rule: Rule): string {
  if ('value' in rule) return `${rule.kind}:${rule.value}`;
  return 'operator' in rule ? rule.operator : rule.kind === 'word' ? rule.word : rule.kind;
}

/** Equal exactly for equal rules. */
export function keyOf(rule: Rule): string {
  return `${headOf(rule)}(${partsOf(rule).map(keyOf).join()})`;
}

export function sameRule(a: Rule, b: Rule): boolean {
  return keyOf(a) === keyOf(b);
}

export function not(rule: Rule): Rule {
  return rule.kind === 'not' ? rule.parts[0] : { kind: 'not', parts: [rule] };
}

/** `-5` is a number, and not an operation on one. */
export function negative(rule: Rule): Rule {
  return rule.kind === 'number'
    ? { kind: 'number', value: 0 - rule.value }
    : { kind: 'negative', parts: [rule] };
}

/** The rule as it will read back: a group of one is its part, an empty `all` is true, and an empty `any` false. */
export function tidied(rule: Rule): Rule {
  if (rule.kind === 'not') return { kind: 'not', parts: [tidied(rule.parts[0])] };
  if (rule.kind !== 'all' && rule.kind !== 'any') return rule;
  const parts = rule.parts.map(tidied);
  return parts.length > 1 ? { ...rule, parts } : (parts[0] ?? { kind: 'truth', value: rule.kind === 'all' });
}

/** Undefined for a name, which takes its type from its neighbour. */
export function typeOf(rule: Rule): WordType | undefined {
  if (rule.kind === 'name') return undefined;
  if (rule.kind === 'word') return wordOf(rule).gives;
  return ['number', 'negative', 'arithmetic'].includes(rule.kind) ? anyNumber : truth;
}

/** What the place of a part says about its type: `Winter` beside `season`, or `5%` within `chance`. */
export function typeWanted(rule: Rule, index: number): WordType | undefined {
  if (rule.kind === 'word') return wordOf(rule).takes[index];
  const other = rule.kind === 'compare' ? rule.parts[1 - index] : undefined;
  return other && typeOf(other);
}

/** Higher binds tighter. Rule text and script agree on all but `not`, which in script binds like a minus. */
export const ranks = { any: 1, all: 2, not: 3, compare: 4, sum: 5, product: 6, prefix: 7, atom: 8 } as const;

export function rankOf(rule: Rule): number {
  if (rule.kind === 'arithmetic')
    return rule.operator === '+' || rule.operator === '-' ? ranks.sum : ranks.product;
  if (rule.kind === 'negative' || (rule.kind === 'number' && rule.value < 0)) return ranks.prefix;
  return rule.kind === 'all' || rule.kind === 'any' || rule.kind === 'not' || rule.kind === 'compare'
    ? ranks[rule.kind]
    : ranks.atom;
}

/** The least rank that a part may have without brackets. */
export function rankWanted(rule: Rule, index: number): number {
  if (rule.kind === 'word') return 0;
  // `a and b or c` is easily misread, so a group within a group always gets its brackets.
  if (rule.kind === 'all' || rule.kind === 'any') return ranks.not;
  if (rule.kind === 'not' || rule.kind === 'negative') return ranks.atom;
  return rankOf(rule) + (rule.kind === 'arithmetic' && index === 0 ? 0 : 1);
}

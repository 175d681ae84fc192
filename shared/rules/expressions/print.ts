import { shortestFloat32, writeFloat, writeName } from '../../script/literals.ts';
import { patternOf, type RuleContext } from '../context.ts';
import {
  keyOf,
  partsOf,
  rankOf,
  ranks,
  rankWanted,
  type Rule,
  type RuleOf,
  typeWanted,
  wordOf,
} from '../rule.ts';
import type { WordType } from '../word.ts';
import { fillPattern } from './pattern.ts';
import type { Origin, Width } from './read.ts';

export type Printed = Pick<Origin, 'code' | 'rank' | 'width'>;

/** What a rule is printed with. */
export interface RulePen {
  readonly context: RuleContext;
  /** By `keyOf`: script that already says a part, and is reused as typed. */
  readonly typed?: ReadonlyMap<string, Printed>;
  /** Whether a literal that 32 bits hold exactly gets an `f`, as in the game's examples. */
  readonly suffix?: boolean;
}

export function bracketed({ code, rank }: Printed, least: number): string {
  return rank < least ? `(${code})` : code;
}

function literal(value: number, width: Width): Printed {
  const digits = writeFloat(width === 'float32' ? shortestFloat32(value) : value, {
    point: width !== 'int',
    suffix: false,
  });
  return {
    code: width === 'float32' ? `${digits}f` : digits,
    rank: value < 0 ? ranks.prefix : ranks.atom,
    width,
  };
}

/** A literal in the style of the number that it is compared with or joined to. */
function literalBeside(value: number, other: Width | undefined, { suffix = true }: RulePen): Printed {
  if (other === 'int' && Number.isInteger(value) && Math.abs(value) < 2 ** 31) return literal(value, 'int');
  return literal(
    value,
    other === 'float' && suffix && Math.fround(value) === value && Math.abs(value) < 2 ** 24
      ? 'float32'
      : 'float',
  );
}

function widened(rule: Rule, printed: Printed): Printed {
  if (printed.width === 'float') return printed;
  return rule.kind === 'number'
    ? literal(rule.value, 'float')
    : { code: `float(${printed.code})`, rank: ranks.atom, width: 'float' };
}

function sides(rule: RuleOf<'arithmetic' | 'compare'>, pen: RulePen): Printed[] {
  const plain = rule.parts.map((part, i) => printRule(part, pen, typeWanted(rule, i)));
  const styled = rule.parts.map((part, i) => {
    const isFresh =
      part.kind === 'number' && rule.parts[1 - i]?.kind !== 'number' && !pen.typed?.has(keyOf(part));
    return isFresh ? literalBeside(part.value, plain[1 - i]?.width, pen) : (plain[i] ?? printRule(part, pen));
  });
  const widths = styled.map(({ width }) => width);
  const isExact = widths.includes('float') || (rule.kind === 'compare' && !widths.includes('float32'));
  // One side of 64 bits makes script work as a rule does. A literal takes that more neatly than a cast.
  const chosen = rule.parts[1].kind === 'number' ? 1 : 0;
  return styled.map((printed, i) =>
    !isExact && i === chosen ? widened(rule.parts[i] ?? rule, printed) : printed,
  );
}

function printWord(rule: RuleOf<'word'>, pen: RulePen): Printed {
  const word = wordOf(rule);
  const pattern = patternOf(word, pen.context);
  const isComparison = !pattern.endsWith(')') && rule.parts.length > 0;
  const args = rule.parts.map((part, i) => {
    const printed = printRule(part, pen, word.takes[i]);
    // `Math::` must not be given a mixture of widths.
    return bracketed(printed.width ? widened(part, printed) : printed, isComparison ? ranks.sum : 0);
  });
  const width = word.gives.kind !== 'number' ? undefined : word.gives.int ? 'int' : 'float';
  return { code: fillPattern(pattern, args), rank: isComparison ? ranks.compare : ranks.atom, width };
}

function printName(name: string, type: WordType | undefined): string {
  if (type?.kind !== 'choice') return `${name}::StaticClass()`;
  if (type.scripts) return type.scripts[name] ?? 'nullptr';
  return type.enum ? `${type.enum}::${name}` : writeName(name, true);
}

/** Script that computes exactly what the rule says. `wanted` is the type that its place gives it. */
export function printRule(rule: Rule, pen: RulePen, wanted?: WordType): Printed {
  const typed = rule.kind === 'name' ? undefined : pen.typed?.get(keyOf(rule));
  if (typed) return typed;
  const joined = (parts: readonly Printed[], joint: string): string =>
    parts.map((part, i) => bracketed(part, rankWanted(rule, i))).join(` ${joint} `);
  switch (rule.kind) {
    case 'number':
      return literal(rule.value, 'float');
    case 'truth':
      return { code: String(rule.value), rank: ranks.atom };
    case 'name':
      return { code: printName(rule.value, wanted), rank: ranks.atom };
    case 'word':
      return printWord(rule, pen);
    case 'not':
    case 'negative': {
      const operand = printRule(rule.parts[0], pen);
      return {
        code: (rule.kind === 'not' ? '!' : '-') + bracketed(operand, ranks.atom),
        rank: ranks.prefix,
        width: operand.width,
      };
    }
    case 'arithmetic':
      return { code: joined(sides(rule, pen), rule.operator), rank: rankOf(rule), width: 'float' };
    case 'compare':
      return { code: joined(sides(rule, pen), rule.operator), rank: ranks.compare };
    case 'all':
    case 'any':
      return {
        code: joined(
          partsOf(rule).map((part) => printRule(part, pen)),
          rule.kind === 'all' ? '&&' : '||',
        ),
        rank: rankOf(rule),
      };
  }
}

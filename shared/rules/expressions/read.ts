import type { Expression, ExpressionOf } from '../../script/ast.ts';
import { type Span, spanText } from '../../script/span.ts';
import { withoutBrackets } from '../../script/walk.ts';
import { boundsOf, constantOf } from '../bounds.ts';
import { patternOf, type RuleContext, wordsIn } from '../context.ts';
import { comparators, negative, ranks, type Rule, typeOf, wordRule } from '../rule.ts';
import { anyNumber, truth, type Word, type WordType } from '../word.ts';
import { matchPattern } from './pattern.ts';

/** How script holds a number. Rules compute as `float` does, in 64 bits. */
export type Width = 'int' | 'float32' | 'float';

/** The script that a part of a rule was read from, without the brackets around it. */
export interface Origin extends Span {
  readonly code: string;
  readonly rank: number;
  readonly width?: Width | undefined;
  /** The span with those brackets. */
  readonly outer: Span;
}

/** Why script has no rule of the same meaning, and so stays code. */
export class Misfit extends Error {}

export interface Named {
  readonly rule: Rule;
  readonly width?: Width | undefined;
}

/** Reads the expressions of one method's body, and remembers where each part came from. */
export class ScriptReader {
  readonly origins = new Map<Rule, Origin>();

  constructor(
    readonly text: string,
    readonly context: RuleContext,
    /** A local or a constant, as the rule that it stands for. */
    private readonly lookUp: (node: ExpressionOf<'identifier'>) => Named | undefined,
  ) {}

  misfit(span: Span, why: string): never {
    const code = spanText(this.text, span).replace(/\s+/g, ' ');
    throw new Misfit(`${code.length > 60 ? `${code.slice(0, 60)}…` : code} ${why}`);
  }

  widthOf(rule: Rule): Width | undefined {
    return this.origins.get(rule)?.width;
  }

  read(bracketed: Expression, wanted?: WordType): Rule {
    const node = withoutBrackets(bracketed);
    const { rule, width } = this.readBare(node, wanted);
    const type = typeOf(rule);
    if (wanted && type && type.kind !== wanted.kind)
      this.misfit(node, 'is of another type than its place needs.');
    const { start, end } = node;
    this.origins.set(rule, {
      start,
      end,
      code: spanText(this.text, node),
      rank: scriptRank(node),
      width,
      outer: bracketed,
    });
    return rule;
  }

  private readBare(node: Expression, wanted: WordType | undefined): Named {
    if (node.kind === 'bool') return { rule: { kind: 'truth', value: node.value } };
    if (
      node.kind === 'number' &&
      Number.isFinite(node.value) &&
      (node.type === 'int' || node.type === 'float32' || node.type === 'float')
    )
      return { rule: { kind: 'number', value: node.value }, width: node.type };
    const named = node.kind === 'identifier' ? this.lookUp(node) : undefined;
    // A copy, since each use has an origin of its own.
    if (named) return { ...named, rule: { ...named.rule } };
    const name = wanted && nameIn(node, wanted);
    if (name !== undefined) return { rule: { kind: 'name', value: name } };
    for (const word of wordsIn(this.context)) {
      const holes = matchPattern(patternOf(word, this.context), node);
      if (holes) return this.readWord(node, word, holes);
    }
    const [widened] = matchPattern('float({0})', node) ?? [];
    if (widened) return { rule: { ...this.read(widened, anyNumber) }, width: 'float' };
    if (node.kind === 'binary') return this.readBinary(node);
    if (node.kind !== 'unary' || node.operator === '~')
      return this.misfit(node, 'is not among the words of the rules.');
    if (node.operator === '!') return { rule: { kind: 'not', parts: [this.read(node.operand, truth)] } };
    const operand = this.read(node.operand, anyNumber);
    return { rule: node.operator === '-' ? negative(operand) : { ...operand }, width: this.widthOf(operand) };
  }

  private readWord(node: Expression, word: Word, holes: readonly Expression[]): Named {
    const { takes, gives } = word;
    const parts = holes.map((hole, i) => this.read(hole, takes[i]));
    const rule = wordRule(word, parts);
    if (gives.kind !== 'number') return { rule };
    return { rule, width: parts.length > 0 ? this.commonWidth(node, parts) : gives.int ? 'int' : 'float' };
  }

  /** The width in which script works on these numbers. It must hold each of them exactly. */
  private commonWidth(node: Expression, parts: readonly Rule[]): Width {
    const widths = parts.map((part) => this.widthOf(part));
    const width = widths.includes('float') ? 'float' : widths.includes('float32') ? 'float32' : 'int';
    const narrowVariable = parts.some((part, i) => widths[i] === 'float32' && constantOf(part) === undefined);
    const roundsInt =
      width === 'float32' && parts.some((part, i) => widths[i] === 'int' && !within(part, 2 ** 24));
    return narrowVariable || roundsInt
      ? this.misfit(node, 'is worked out in 32 bits, which a rule would not do.')
      : width;
  }

  private readBinary(node: ExpressionOf<'binary'>): Named {
    const { operator } = node;
    if (operator === '&&' || operator === '||') {
      const chain: Expression[] = [];
      let rest: Expression = node;
      for (; rest.kind === 'binary' && rest.operator === operator; rest = rest.left)
        chain.unshift(rest.right);
      return {
        rule: {
          kind: operator === '&&' ? 'all' : 'any',
          parts: [rest, ...chain].map((part) => this.read(part, truth)),
        },
      };
    }
    const comparator = comparators.find((sign) => sign === operator);
    if (comparator) {
      const nameFirst = wordsIn(this.context).some(({ gives }) => nameIn(withoutBrackets(node.left), gives));
      const lead = this.read(nameFirst ? node.right : node.left);
      const type = typeOf(lead);
      const other = this.read(nameFirst ? node.left : node.right, type);
      if (type?.kind === 'number') this.commonWidth(node, [lead, other]);
      else if (type?.kind === 'text' || (comparator !== '==' && comparator !== '!='))
        this.misfit(node, 'is no comparison that a rule can make.');
      return {
        rule: { kind: 'compare', operator: comparator, parts: nameFirst ? [other, lead] : [lead, other] },
      };
    }
    if (operator !== '+' && operator !== '-' && operator !== '*' && operator !== '/')
      this.misfit(node, `uses ${operator}, which rules do not have.`);
    const parts = [this.read(node.left, anyNumber), this.read(node.right, anyNumber)] as const;
    const rule: Rule = { kind: 'arithmetic', operator, parts };
    const width = this.commonWidth(node, parts);
    const value = constantOf(rule) ?? Number.NaN;
    if (operator === '/' && constantOf(parts[1]) === 0) this.misfit(node, 'divides by zero.');
    if (width === 'float32' && Math.fround(value) !== value)
      this.misfit(node, 'is worked out in 32 bits, which a rule would not do.');
    if (width === 'int' && operator === '/' && !Number.isInteger(value))
      this.misfit(node, 'divides whole numbers and drops the fraction, which a rule would keep.');
    if (width === 'int' && !within(rule, 2 ** 31 - 1))
      this.misfit(node, 'may overflow an int, which a rule would not.');
    return { rule, width };
  }
}

function within(rule: Rule, limit: number): boolean {
  return boundsOf(rule).every((end) => Math.abs(end) <= limit);
}

function nameIn(node: Expression, type: WordType): string | undefined {
  if (type.kind === 'class') {
    const callee = node.kind === 'call' && node.args.length === 0 ? node.callee : undefined;
    return callee?.kind === 'identifier' && callee.name === 'StaticClass' ? callee.scope : undefined;
  }
  if (type.kind !== 'choice') return undefined;
  if (type.enum)
    return type.options.find(
      (name) => node.kind === 'identifier' && node.scope === type.enum && node.name === name,
    );
  return type.options.find(
    (name) => node.kind === 'name-literal' && node.value.toLowerCase() === name.toLowerCase(),
  );
}

function scriptRank(node: Expression): number {
  if (node.kind !== 'binary') return node.kind === 'unary' ? ranks.prefix : ranks.atom;
  const byOperator: Readonly<Record<string, number>> = {
    '||': ranks.any,
    '&&': ranks.all,
    '+': ranks.sum,
    '-': ranks.sum,
    '*': ranks.product,
    '/': ranks.product,
  };
  return byOperator[node.operator] ?? ranks.compare;
}

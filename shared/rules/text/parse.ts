import { didYouMean, nearest } from '../../game/nearest.ts';
import type { Span } from '../../script/span.ts';
import { constantOf } from '../bounds.ts';
import { isAvailable, type RuleContext, wordIn, wordsIn } from '../context.ts';
import {
  type Comparator,
  comparators,
  negative,
  type Operator,
  type Rule,
  typeOf,
  wordOf,
  wordRule,
} from '../rule.ts';
import { anyNumber, truth, type Word, type WordType } from '../word.ts';
import { keywords, resolveName } from './names.ts';
import { daysIn, numberOf, refuseWrongUnit } from './numbers.ts';
import { readText, stop, type TextCursor, type TextReading, type TextToken } from './tokens.ts';

/** What has been read. A bare name waits for its neighbour to say what it names. */
type Read = Span &
  (
    | { readonly rule: Rule; readonly figure?: TextToken; readonly lone?: TextToken }
    | { readonly name: TextToken }
  );

const described: Readonly<Record<WordType['kind'], string>> = {
  number: 'a number',
  truth: 'a condition',
  text: 'a text',
  choice: 'a choice',
  class: 'a class',
};

function sameType(a: WordType, b: WordType): boolean {
  if (a.kind === 'class' && b.kind === 'class') return a.base === b.base;
  return a.kind === 'choice' ? a === b : a.kind === b.kind;
}

function unknownWord(token: TextToken, context: RuleContext): never {
  const guess = nearest(
    token.typed,
    wordsIn(context).map(({ name }) => name),
  );
  return stop(token, `“${token.typed}” is not a word of the rules.${didYouMean(guess)}`);
}

/** `role is Heir` means the role, though there is a slot called heir. */
function isNamesake({ text }: TextToken, type: WordType, wanted: WordType): boolean {
  if (wanted.kind !== 'choice') return false;
  const isSlot = type.kind === 'choice' && !!type.scripts && !text.includes('.');
  return wanted.open ? isSlot : wanted.options.some((option) => option.toLowerCase() === text);
}

function typed(read: Read, wanted: WordType, context: RuleContext): Rule {
  if ('name' in read) {
    if (wanted.kind !== 'choice' && wanted.kind !== 'class') unknownWord(read.name, context);
    return { kind: 'name', value: resolveName(read.name, wanted, context) };
  }
  const type = typeOf(read.rule) ?? wanted;
  if (sameType(type, wanted)) return read.rule;
  if (read.lone && isNamesake(read.lone, type, wanted))
    return { kind: 'name', value: resolveName(read.lone, wanted, context) };
  const advice = wanted.kind === 'truth' && type.kind !== 'text' ? ' Compare it with something.' : '';
  const needed =
    wanted.kind !== 'choice'
      ? described[wanted.kind]
      : wanted.options.length > 0
        ? `one of ${wanted.options.join(', ')}`
        : 'a name';
  return stop(read, `This is ${described[type.kind]}, but ${needed} belongs here.${advice}`);
}

/** The words whose defaults are being read. A default that needs itself is as good as none. */
const defaulting = new Set<string>();

function readDefault(name: string, text: string, context: RuleContext, type: WordType): Rule | undefined {
  if (defaulting.has(name)) return undefined;
  defaulting.add(name);
  try {
    const reading = parseRule(text, context, type);
    return reading.ok ? reading.value : undefined;
  } finally {
    defaulting.delete(name);
  }
}

function parseArguments(cursor: TextCursor, first: TextToken, word: Word, context: RuleContext): Rule[] {
  const { name, takes } = word;
  const wrongCount = (): never =>
    stop(
      cursor.spanFrom(first),
      `${name} takes ${takes.map(({ kind }) => described[kind]).join(', then ') || 'nothing'} in brackets.`,
    );
  const withDefaults = (given: readonly Rule[]): Rule[] =>
    takes.map((type, i) => {
      const fallback = word.defaults?.[i];
      return (
        given[i] ??
        (fallback === undefined ? undefined : readDefault(name, fallback, context, type)) ??
        wrongCount()
      );
    });
  if (!cursor.accept('(')) return withDefaults([]);
  const parts: Rule[] = [];
  while (!cursor.accept(')')) {
    if (parts.length > 0 && !cursor.accept(',')) cursor.expected('“)”');
    if (parts.length === takes.length) refuseComma(cursor, -1);
    const type = takes[parts.length] ?? wrongCount();
    // A trait may well be called Fame or Cunning.
    const { kind, text } = cursor.peek();
    const isName = type.kind === 'class' || (type.kind === 'choice' && type.open);
    const isParameter = kind === 'word' && context.words?.find(text)?.group === 'Parameters';
    const token = isName && !isParameter && ['word', 'string'].includes(kind) ? cursor.next() : undefined;
    const read: Read = token
      ? { ...token, name: token }
      : cursor.nested(() => parseGroup(cursor, 'or', context));
    const part = typed(read, type, context);
    const value = constantOf(part);
    if (
      type.kind === 'number' &&
      type.limits &&
      value !== undefined &&
      (value < type.limits[0] || value > type.limits[1])
    )
      stop(
        read,
        `A ${name} lies between 0% and 100%.${value > 1 && value <= 100 ? ` For ${value} in 100, write ${value}%.` : ''}`,
      );
    parts.push(part);
  }
  return withDefaults(parts);
}

function parseNumber(cursor: TextCursor): Read {
  const token = cursor.next();
  const days = cursor.peek().kind === 'word' ? daysIn(cursor.peek().text) : undefined;
  if (days !== undefined) cursor.next();
  return {
    ...cursor.spanFrom(token),
    figure: token,
    rule: { kind: 'number', value: numberOf(token) * (days ?? 1) },
  };
}

function parseAtom(cursor: TextCursor, context: RuleContext): Read {
  const first = cursor.peek();
  const done = (rule: Rule): Read => ({ ...cursor.spanFrom(first), rule });
  if (first.kind === 'number') return parseNumber(cursor);
  if (cursor.accept('true', 'always', 'false', 'never'))
    return done({ kind: 'truth', value: /^[ta]/.test(first.text) });
  if (cursor.accept('-', '+')) {
    const operand = typed(
      cursor.nested(() => parseAtom(cursor, context)),
      anyNumber,
      context,
    );
    return done(first.text === '-' ? negative(operand) : operand);
  }
  if (cursor.accept('(')) {
    const inner = cursor.nested(() => parseGroup(cursor, 'or', context));
    if (cursor.peek().kind === 'end') stop(first, 'This bracket is never closed.');
    refuseComma(cursor);
    cursor.expect(')');
    return { ...inner, ...cursor.spanFrom(first) };
  }
  if (first.kind !== 'string' && (first.kind !== 'word' || keywords.includes(first.text)))
    cursor.expected('a word or a number');
  cursor.next();
  const spelt = first.kind === 'word' && cursor.accept('exists') ? `${first.text}.exists` : first.text;
  const word = first.kind === 'word' ? wordIn(context, spelt) : undefined;
  if (!word && spelt !== first.text) stop(first, `“${first.typed}” is not a slot.`);
  if (!word) return cursor.at('(') ? unknownWord(first, context) : { ...first, name: first };
  if (!isAvailable(word, context))
    stop(
      first,
      word.of === 'moment'
        ? `${word.name} means nothing in this rule.`
        : `${word.name} speaks of ${word.of === 'army' ? 'an' : 'a'} ${word.of}, and this rule has none.`,
    );
  const read = done(wordRule(word, parseArguments(cursor, first, word, context)));
  return read.end === first.end && 'rule' in read ? { ...read, lone: first } : read;
}

const operators: readonly (readonly Operator[])[] = [
  ['+', '-'],
  ['*', '/'],
];

function parseArithmetic(cursor: TextCursor, context: RuleContext, level = 0): Read {
  const signs = operators[level];
  if (!signs) return parseAtom(cursor, context);
  let left = parseArithmetic(cursor, context, level + 1);
  for (let operator; (operator = signs.find((sign) => cursor.accept(sign)));) {
    const first = typed(left, anyNumber, context);
    const right = parseArithmetic(cursor, context, level + 1);
    const rule: Rule = { kind: 'arithmetic', operator, parts: [first, typed(right, anyNumber, context)] };
    if (operator === '/' && constantOf(rule.parts[1]) === 0) stop(right, 'This divides by zero.');
    left = { ...cursor.spanFrom(left), rule };
    if (Math.abs(constantOf(rule) ?? 0) === Infinity) stop(left, 'This number is too large.');
  }
  return left;
}

function acceptComparator(cursor: TextCursor): Comparator | undefined {
  if (cursor.accept('is')) return cursor.accept('not') ? '!=' : '==';
  return comparators.find((sign) => cursor.accept(sign));
}

function comparison(left: Read, operator: Comparator, right: Read, context: RuleContext): Rule {
  const [type = anyNumber] = [left, right].flatMap((side) =>
    'rule' in side ? (typeOf(side.rule) ?? []) : [],
  );
  const whole = { start: left.start, end: right.end };
  if (type.kind === 'text')
    stop(whole, 'Texts cannot be compared: whether the game minds their case is not published.');
  if (type.kind !== 'number' && operator !== '==' && operator !== '!=')
    stop(whole, `Only numbers can be compared with ${operator}. Write “is” or “is not”.`);
  for (const [one, other] of [
    [left, right],
    [right, left],
  ] as const)
    if ('rule' in one && one.figure && 'rule' in other && other.rule.kind === 'word')
      refuseWrongUnit(one.figure, wordOf(other.rule));
  return { kind: 'compare', operator, parts: [typed(left, type, context), typed(right, type, context)] };
}

/** `40 < tactics < 70` means both. */
function parseComparison(cursor: TextCursor, context: RuleContext): Read {
  const first = parseArithmetic(cursor, context);
  const parts: Rule[] = [];
  for (let left = first, operator; (operator = acceptComparator(cursor));) {
    const right = parseArithmetic(cursor, context);
    parts.push(comparison(left, operator, right, context));
    left = right;
  }
  const [only] = parts;
  return only ? { ...cursor.spanFrom(first), rule: parts.length > 1 ? { kind: 'all', parts } : only } : first;
}

function parseNot(cursor: TextCursor, context: RuleContext): Read {
  const first = cursor.accept('not');
  if (!first) return parseComparison(cursor, context);
  const operand = typed(
    cursor.nested(() => parseNot(cursor, context)),
    truth,
    context,
  );
  return { ...cursor.spanFrom(first), rule: { kind: 'not', parts: [operand] } };
}

function parseGroup(cursor: TextCursor, joint: 'and' | 'or', context: RuleContext): Read {
  const parsePart = (): Read =>
    joint === 'or' ? parseGroup(cursor, 'and', context) : parseNot(cursor, context);
  const first = parsePart();
  if (!cursor.at(joint)) return first;
  const parts = [typed(first, truth, context)];
  while (cursor.accept(joint)) parts.push(typed(parsePart(), truth, context));
  return { ...cursor.spanFrom(first), rule: { kind: joint === 'or' ? 'any' : 'all', parts } };
}

/** `12,000` and `0,35` cannot be told apart, so neither is guessed at. */
export function refuseComma(cursor: TextCursor, ahead = 0): void {
  const [before, comma, after] = [cursor.peek(ahead - 1), cursor.peek(ahead), cursor.peek(ahead + 1)];
  if (
    before.kind === 'number' &&
    comma.text === ',' &&
    after.kind === 'number' &&
    after.start === before.end + 1
  )
    stop({ start: before.start, end: after.end }, 'A number holds no comma: write 0.35, or 12000.');
}

export function parseTyped(cursor: TextCursor, wanted: WordType, context: RuleContext): Rule {
  const read = parseGroup(cursor, 'or', context);
  refuseComma(cursor);
  return typed(read, wanted, context);
}

/** Reads a condition or, for a side of a row, a value of the `wanted` type. */
export function parseRule(text: string, context: RuleContext, wanted = truth): TextReading<Rule> {
  return readText(text, (cursor) => parseTyped(cursor, wanted, context));
}

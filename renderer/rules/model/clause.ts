import { wordIn, type RuleContext } from '../../../shared/rules/context.ts';
import { not, typeOf, wordRule, type Comparator, type Rule } from '../../../shared/rules/rule.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import { anyNumber, truth, type Word, type WordType } from '../../../shared/rules/word.ts';
import type { Parsed } from '../../fields/text/parsed.ts';
import { readRuleText, readValue, valueText } from './value-text.ts';

/** What a row may start with besides a word. No word can have such a name. */
export const starts = { formula: '#formula', text: '#text', always: '#always', never: '#never' } as const;

/** One row as it stands on screen, whole or not. Plain data. */
export interface Clause {
  readonly kind: 'clause';
  readonly id: string;
  /** A word's name, one of `starts`, or empty. */
  readonly word: string;
  /** The rule text of a formula, or of a whole condition. */
  readonly formula: string;
  /** For a word that is a condition by itself, `!=` is its `not`. */
  readonly comparator: Comparator;
  readonly value: string;
  /** What it meant before the change in hand, which stands in for it while it is half-built. */
  readonly held?: Rule | undefined;
}

export function blankClause(id: string): Clause {
  return { kind: 'clause', id, word: '', formula: '', comparator: '>', value: '' };
}

/** Whether a row has the inputs for it. Any other word is used within a formula. */
export function startsRow({ takes, gives }: Word): boolean {
  const [first, second] = takes;
  if (gives.kind !== 'truth') return gives.kind !== 'text' && !first;
  return !second && first?.kind !== 'truth' && first?.kind !== 'text';
}

/** The type of a row's last input, where it has one. */
export function valueTypeOf(name: string, context: RuleContext): WordType | undefined {
  const word = wordIn(context, name);
  if (!word) return name === starts.formula ? anyNumber : undefined;
  return word.gives.kind === 'truth' ? word.takes[0] : word.gives;
}

export function isMeasured(name: string, context: RuleContext): boolean {
  return name === starts.formula || wordIn(context, name)?.gives.kind === 'number';
}

function readLastInput({ word, value }: Clause, context: RuleContext): Parsed<Rule> | undefined {
  const type = valueTypeOf(word, context);
  if (!type) return undefined;
  if (type.kind === 'number') return readValue(value, type, context);
  return value === '' ? { fault: 'Choose one.', unfinished: true } : { value: { kind: 'name', value } };
}

/** `at` is the input that is wanting. */
export type ClauseReading = Parsed<Rule> & { readonly at?: 'word' | 'formula' | 'value' };

export function readClause(clause: Clause, context: RuleContext): ClauseReading {
  const { word: name, formula, comparator } = clause;
  if (name === starts.always || name === starts.never)
    return { value: { kind: 'truth', value: name === starts.always } };
  const isTyped = name === starts.formula || name === starts.text;
  const word = wordIn(context, name);
  if (!word && !isTyped) return { fault: 'Choose a word.', unfinished: true, at: 'word' };
  const left: Parsed<Rule> = word
    ? { value: wordRule(word) }
    : readRuleText(formula, name === starts.text ? truth : anyNumber, context);
  if ('fault' in left || name === starts.text) return { ...left, at: 'formula' };
  const right = readLastInput(clause, context);
  if (right && 'fault' in right) return { ...right, at: 'value' };

  const asked = word ? wordRule(word, right ? [right.value] : []) : left.value;
  const rule: Rule =
    right && word?.gives.kind !== 'truth'
      ? { kind: 'compare', operator: comparator, parts: [left.value, right.value] }
      : comparator === '!='
        ? not(asked)
        : asked;
  // The one reader of rules has the last word, as on a chance of 150%.
  const judged = readRuleText(ruleText(rule, context), truth, context);
  return 'fault' in judged ? { fault: judged.fault, at: 'value' } : { value: rule };
}

/** What goes into the script for it. Undefined for a row that has never been whole. */
export function meaningOf(clause: Clause, context: RuleContext): Rule | undefined {
  const reading = readClause(clause, context);
  return 'value' in reading ? reading.value : clause.held;
}

function inputsFor(rule: Rule, context: RuleContext): Partial<Clause> | undefined {
  const withValue = (word: string, comparator: Comparator, value?: Rule): Partial<Clause> | undefined => {
    const type = valueTypeOf(word, context);
    if (!type || !value) return { word, comparator };
    if (type.kind === 'number') return { word, comparator, value: valueText(value, type, context) };
    // A slot is a word too, and among the options of its kind.
    if (value.kind === 'word' && type.kind === 'choice' && type.options.includes(value.word))
      return { word, comparator, value: value.word };
    return value.kind === 'name' ? { word, comparator, value: value.value } : undefined;
  };
  const rowWord = (part: Rule): string | undefined => {
    const word = part.kind === 'word' ? wordIn(context, part.word) : undefined;
    return word && startsRow(word) ? word.name : undefined;
  };
  if (rule.kind === 'truth') return { word: rule.value ? starts.always : starts.never };
  if (rule.kind !== 'compare') {
    const asked = rule.kind === 'not' ? rule.parts[0] : rule;
    if (asked.kind !== 'word' || rowWord(asked) === undefined) return undefined;
    return withValue(asked.word, asked === rule ? '==' : '!=', asked.parts[0]);
  }
  const [left, right] = rule.parts;
  const [word, kind] = [rowWord(left), typeOf(left)?.kind];
  if (word !== undefined && kind !== 'truth') return withValue(word, rule.operator, right);
  if (kind !== 'number') return undefined;
  return { ...withValue(starts.formula, rule.operator, right), formula: ruleText(left, context) };
}

/** What no inputs can hold, such as `Winter is season`, is a row of rule text. */
export function clauseOf(rule: Rule, id: string, context: RuleContext): Clause {
  const inputs = inputsFor(rule, context) ?? { word: starts.text, formula: ruleText(rule, context) };
  return { ...blankClause(id), ...inputs, held: rule };
}

function unitOf(type: WordType | undefined): unknown {
  if (type?.kind === 'number') return type.percent === true;
  return type?.kind === 'class' ? type.base : type;
}

/** A use of the word as rule text, with whatever is known of its arguments. */
function callText({ name, takes, gives, defaults }: Word): string {
  const firstOf = (type: WordType): string =>
    type.kind === 'choice'
      ? (type.options[0] ?? '')
      : type.kind === 'class'
        ? ''
        : type.kind === 'truth'
          ? 'true'
          : '1';
  const call = `${name}(${takes.map((type, i) => defaults?.[i] ?? firstOf(type)).join(', ')})`;
  return gives.kind === 'choice' ? `${call} is ${firstOf(gives)}` : call;
}

/** Starts the row with another word, keeping whatever still means the same. */
export function withWord(clause: Clause, word: string, context: RuleContext): Clause {
  const known = wordIn(context, word);
  if (known && !startsRow(known)) {
    const start = known.gives.kind === 'number' ? starts.formula : starts.text;
    return { ...withWord(clause, start, context), formula: callText(known) };
  }
  const held = meaningOf(clause, context);
  const usual = known?.takes[0]?.kind === 'number' ? known.defaults?.[0] : undefined;
  const alike = isMeasured(word, context) === isMeasured(clause.word, context);
  const wasWord = isMeasured(clause.word, context) && clause.word !== starts.formula;
  const seed = word === starts.text ? (held ? ruleText(held, context) : '') : wasWord ? clause.word : '';
  return {
    ...clause,
    word,
    held,
    formula: word === clause.word ? clause.formula : seed,
    comparator:
      alike && valueTypeOf(clause.word, context) ? clause.comparator : isMeasured(word, context) ? '>' : '==',
    value:
      alike && unitOf(valueTypeOf(word, context)) === unitOf(valueTypeOf(clause.word, context))
        ? clause.value
        : (usual ?? ''),
  };
}

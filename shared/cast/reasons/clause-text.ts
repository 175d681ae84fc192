import type { Scene } from '../../mod/run-method.ts';
import { type Comparator, nodesOf, type Rule, type RuleOf, typeOf, wordOf } from '../../rules/rule.ts';
import { ruleText } from '../../rules/text/print.ts';
import type { WordType } from '../../rules/word.ts';
import { asFactValue, factsOf, type FactValue, readsOf, valueText } from './facts.ts';
import type { Question } from './question.ts';

/** "Tactics 38, needs above 60", in its three parts. */
export interface ClauseWords {
  readonly label: string;
  readonly actual?: string;
  readonly needs?: string;
}

const comparisons: Readonly<
  Record<Comparator, { readonly words: string; readonly opposite: Comparator; readonly mirror: Comparator }>
> = {
  '>': { words: 'above', opposite: '<=', mirror: '<' },
  '>=': { words: 'at least', opposite: '<', mirror: '<=' },
  '<': { words: 'below', opposite: '>=', mirror: '>' },
  '<=': { words: 'at most', opposite: '>', mirror: '>=' },
  '==': { words: '', opposite: '!=', mirror: '==' },
  '!=': { words: 'anything but', opposite: '==', mirror: '!=' },
};

const isFixed = (rule: Rule): boolean => nodesOf(rule).every(({ kind }) => kind !== 'word');

function labelOf(rule: Rule, { context }: Question): string {
  const [fact] = rule.kind === 'word' ? factsOf(readsOf(rule).slice(0, 1), context) : [];
  return fact?.label ?? ruleText(rule, context);
}

function valueOf(rule: Rule, question: Question, scene: Scene): FactValue | undefined {
  if ('value' in rule) return rule.value;
  const outcome = question.value(scene, rule);
  return outcome.known ? asFactValue(outcome.value) : undefined;
}

function comparisonWords(
  { operator, parts }: RuleOf<'compare'>,
  negated: boolean,
  question: Question,
  scene: Scene,
): ClauseWords {
  const turned = isFixed(parts[0]) && !isFixed(parts[1]);
  const [left, right] = turned ? [parts[1], parts[0]] : parts;
  const facing = turned ? comparisons[operator].mirror : operator;
  const { words } = comparisons[negated ? comparisons[facing].opposite : facing];
  const type = typeOf(left) ?? typeOf(right);
  const values = [left, right].map((side) => valueOf(side, question, scene));
  const texts = (inFull: boolean): string[] =>
    values.map((value) => (value === undefined ? '?' : valueText(value, type, question.context, inFull)));
  // "70.1, needs above 70.1" beside a tick would look like a fault, so a hair's breadth is spelt out.
  const [actual, wanted] = texts(values[0] !== values[1] && new Set(texts(false)).size === 1);
  const target = isFixed(right) ? wanted : `${labelOf(right, question)} (${wanted})`;
  const isFact = left.kind === 'word' && left.parts.length === 0;
  return {
    label: labelOf(left, question) + (isFact ? '' : ' ='),
    actual,
    needs: `${words} ${target}`.trim(),
  };
}

/** `negated` words what its opposite needs. Every value is the engine's. */
export function clauseWords(rule: Rule, negated: boolean, question: Question, scene: Scene): ClauseWords {
  if (rule.kind === 'compare') return comparisonWords(rule, negated, question, scene);
  if (rule.kind === 'truth') return { label: rule.value === negated ? 'Never' : 'Always' };
  const shown = (part: Rule, type?: WordType): string => {
    const value = valueOf(part, question, scene);
    return value === undefined ? '?' : valueText(value, type, question.context);
  };
  const word = rule.kind === 'word' ? wordOf(rule) : undefined;
  const [odds] = rule.kind === 'word' && word?.of === undefined ? rule.parts : [];
  if (odds)
    return { label: negated ? 'Missing a chance of' : 'A chance of', actual: shown(odds, word?.takes[0]) };
  return { label: `${labelOf(rule, question)}:`, actual: shown(rule), needs: negated ? 'no' : 'yes' };
}

export function clauseText({ label, actual, needs }: ClauseWords): string {
  return [label, actual].filter(Boolean).join(' ') + (needs === undefined ? '' : `, needs ${needs}`);
}

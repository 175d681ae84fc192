import type { Span } from '../../script/span.ts';
import { type RuleContext, wordIn, wordsIn } from '../context.ts';
import type { WordType } from '../word.ts';
import { type ClassChoice, classHelp, nameText } from './names.ts';
import { type TextToken, tokensOf } from './tokens.ts';

export interface Completion {
  readonly text: string;
  readonly help?: string;
  readonly kind: 'word' | 'name' | 'joint';
}

/** The options for the span around the caret. The editor filters them by what has been typed. */
export interface Completions extends Span {
  readonly options: readonly Completion[];
}

/** The choice or class that `sex is ` or `has_trait(` asks for. */
function typeAskedFor(before: readonly TextToken[], context: RuleContext): WordType | undefined {
  const texts = before.map(({ text }) => text);
  if (texts.at(-1) === 'not' && texts.at(-2) === 'is') texts.pop();
  const [sign = '', word] = [texts.at(-1), wordIn(context, texts.at(-2) ?? '')];
  return sign === '(' ? word?.takes[0] : ['is', '==', '!='].includes(sign) ? word?.gives : undefined;
}

function optionsAfter(before: readonly TextToken[], context: RuleContext): Completion[] {
  const type = typeAskedFor(before, context);
  if (type?.kind === 'choice') return type.options.map((text) => ({ text, kind: 'name' }));
  if (type?.kind === 'class')
    return context.classesOf(type.base).map((one: ClassChoice) => ({
      text: nameText(one.name, type, context),
      help: one.from === undefined ? one.label : `${one.label} (${classHelp(one)})`,
      kind: 'name',
    }));
  const last = before.at(-1);
  const joints = (...texts: string[]): Completion[] => texts.map((text) => ({ text, kind: 'joint' }));
  const afterValue =
    last &&
    (last.kind !== 'symbol' || last.text === ')') &&
    !['and', 'or', 'not', 'is', 'if'].includes(last.text);
  if (afterValue) {
    const kind = wordIn(context, last.text)?.gives.kind;
    return kind === 'choice' || kind === 'class' ? joints('is', 'is not') : joints('and', 'or');
  }
  const words = wordsIn(context).filter(({ gives }) => gives.kind !== 'text');
  return [
    ...words.map(({ name, takes, help }): Completion => ({
      text: takes.length > 0 ? `${name}(` : name,
      help,
      kind: 'word',
    })),
    ...joints('not'),
  ];
}

export function completeRule(text: string, caret: number, context: RuleContext): Completions {
  const tokens = tokensOf(text);
  const { start, end } = tokens.find(
    (token) => token.kind === 'word' && token.start < caret && caret <= token.end,
  ) ?? { start: caret, end: caret };
  return {
    start,
    end,
    options: optionsAfter(
      tokens.filter((token) => token.end <= start),
      context,
    ),
  };
}

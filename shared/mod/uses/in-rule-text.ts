import { stemOf } from '../../events/words/scope.ts';
import { historyWords } from '../../events/words/story-words.ts';
import { type ClassOption, type RuleContext, wordIn } from '../../rules/context.ts';
import { keywords, nameText, resolveName } from '../../rules/text/names.ts';
import { readText, type TextToken, tokensOf } from '../../rules/text/tokens.ts';
import type { Word, WordType } from '../../rules/word.ts';
import type { Respell, Spot, Target } from './target.ts';

/** A token that stands where a class or an event belongs. */
interface Naming {
  readonly token: TextToken;
  readonly type: WordType;
}

/** `ghost.has_trait` is known by its end, so that a mistyped slot hides nothing. */
function wordAt(context: RuleContext, token: TextToken | undefined): Word | undefined {
  if (token?.kind !== 'word') return undefined;
  return wordIn(context, token.text) ?? wordIn(context, token.text.replace(/^.*\./, ''));
}

function comparedType(context: RuleContext, tokens: readonly TextToken[], at: number): WordType | undefined {
  const isSign = (i: number): boolean =>
    tokens[i]?.kind !== 'string' && ['is', 'not', '==', '!=', '(', ')'].includes(tokens[i]?.text ?? '');
  return [-1, 1]
    .map((step) => {
      let [i, compares] = [at + step, false];
      for (; isSign(i); i += step) compares ||= !['not', '(', ')'].includes(tokens[i]?.text ?? '');
      return compares ? wordAt(context, tokens[i])?.gives : undefined;
    })
    .find((type) => type?.kind === 'class');
}

/** It goes by neighbouring tokens and not by the parser, so that half-typed text is followed too. */
function namingsIn(text: string, context: RuleContext): Naming[] {
  const tokens = tokensOf(text);
  const calls: { readonly word: Word | undefined; argument: number }[] = [];
  return tokens.flatMap((token, i): Naming | [] => {
    const call = calls.at(-1);
    if (token.kind === 'symbol') {
      if (token.text === '(') calls.push({ word: wordAt(context, tokens[i - 1]), argument: 0 });
      if (token.text === ')') calls.pop();
      if (token.text === ',' && call) call.argument++;
      return [];
    }
    const own = token.kind === 'word' ? wordIn(context, token.text) : undefined;
    if (token.kind === 'number' || own?.group === 'Parameters') return [];
    const taken = ['(', ','].includes(tokens[i - 1]?.text ?? '')
      ? call?.word?.takes[call.argument]
      : undefined;
    if (taken && (taken.kind === 'class' || historyWords.includes(call?.word?.name ?? '')))
      return { token, type: taken };
    const type = own ? undefined : comparedType(context, tokens, i);
    return type ? { token, type } : [];
  });
}

function meant({ token, type }: Naming, context: RuleContext): string | undefined {
  const reading = readText('', () => resolveName(token, type, context));
  return reading.ok ? reading.value : undefined;
}

/** A full name stays full and a short one short. A display name is left as it is, since it still fits. */
function classRespell({ token, type }: Naming, context: RuleContext, from: string): Respell {
  const withIts = (change: Partial<ClassOption>): RuleContext => ({
    ...context,
    classesOf: (base) =>
      context.classesOf(base).map((one) => (one.name === from ? { ...one, ...change } : one)),
  });
  return (to) => {
    if (token.typed.toLowerCase() === from.toLowerCase()) return to;
    const isLabel = meant({ token, type }, withIts({ label: '' })) !== from;
    return isLabel ? token.typed : nameText(to, type, withIts({ name: to }));
  };
}

function eventRespell({ token }: Naming, context: RuleContext, from: string): Respell {
  return (to) => {
    const stem = stemOf(to);
    const isFree = /^[A-Za-z]/.test(stem) && !wordIn(context, stem) && !keywords.includes(stem.toLowerCase());
    return isFree && token.typed.toLowerCase() !== from.toLowerCase() ? stem : to;
  };
}

function spotsAmong(namings: readonly Naming[], context: RuleContext, { name, isEvent }: Target): Spot[] {
  return namings.flatMap((naming) => {
    const { start, end } = naming.token;
    const isClass = naming.type.kind === 'class';
    if (isClass === isEvent || meant(naming, context) !== (isClass ? name : stemOf(name))) return [];
    return { start, end, respell: (isClass ? classRespell : eventRespell)(naming, context, name) };
  });
}

/** Where rule text names the target, however loosely: `has_trait(timid)`, `religion is "Old Way"`, `has_seen(Feast)`. */
export function spotsInRule(text: string, context: RuleContext, target: Target): Spot[] {
  return spotsAmong(namingsIn(text, context), context, target);
}

/** For text that is one class of this type and nothing else, such as a named effect's argument. */
export function spotsInLoneName(text: string, type: WordType, context: RuleContext, target: Target): Spot[] {
  const tokens = tokensOf(text).filter(
    (token) => token.kind === 'string' || (token.kind === 'word' && !wordIn(context, token.text)),
  );
  return spotsAmong(
    tokens.map((token) => ({ token, type })),
    context,
    target,
  );
}

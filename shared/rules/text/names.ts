import { didYouMean, nearest } from '../../game/nearest.ts';
import { type RuleContext, wordIn } from '../context.ts';
import type { WordType } from '../word.ts';
import { quoted, stop, type TextToken } from './tokens.ts';

export const keywords: readonly string[] = [
  'and',
  'or',
  'not',
  'is',
  'true',
  'false',
  'always',
  'never',
  'if',
  'because',
];

/** By its class name, with or without the U, or by its display name; case counts only where it must. */
function findClass(typed: string, base: string, context: RuleContext): string | undefined {
  const classes = context.classesOf(base);
  const exact =
    classes.find(({ name }) => name === typed) ?? classes.find(({ name }) => name === `U${typed}`);
  if (exact) return exact.name;
  const bare = (name: string): string =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '') || name;
  const isFull = /^(\w+::)*U[A-Z0-9]\w*$/.test(typed);
  // In capitals, `UGLY` only looks like a full name.
  const isLoose = typed !== '' && (!isFull || typed === typed.toUpperCase());
  const loose = classes.filter(
    ({ name, label }) => isLoose && [name.slice(1), label].some((one) => bare(one) === bare(typed)),
  );
  const [only, rival] =
    loose.length > 0 ? loose : classes.filter(({ name }) => name.toLowerCase() === typed.toLowerCase());
  if (only && !rival) return only.name;
  // A full name is taken at its word, since the base game or another mod may have such a class.
  return isFull ? typed : undefined;
}

/** The option or class that a token names. */
export function resolveName(token: TextToken, type: WordType, context: RuleContext): string {
  const typed = token.kind === 'string' ? token.text : token.typed;
  if (type.kind === 'choice') {
    if (type.open) return typed;
    // An event goes by its class name, with or without the U.
    const spellings = [typed, ...(type.scripts ? [typed.replace(/^U/, '')] : [])].map((one) =>
      one.toLowerCase(),
    );
    const option = type.options.find((one) => spellings.includes(one.toLowerCase()));
    return option ?? stop(token, `“${typed}” is not one of ${type.options.join(', ')}.`);
  }
  const base = type.kind === 'class' ? type.base : '';
  const found = findClass(typed, base, context);
  if (found !== undefined) return found;
  const guess = nearest(
    typed,
    context.classesOf(base).map(({ name }) => nameText(name, type, context)),
  );
  const advice = guess
    ? didYouMean(guess)
    : ' For one of the base game’s, write its full class name, with the U.';
  return stop(token, `No single ${base.slice(1).toLowerCase()} is called “${typed}”.${advice}`);
}

/** `Timid` for `UTimid`, wherever that reads back as the same class. */
export function nameText(name: string, type: WordType | undefined, context: RuleContext): string {
  const isFree = (text: string): boolean =>
    /^[A-Z]\w*$/.test(text) && !wordIn(context, text.toLowerCase()) && !keywords.includes(text.toLowerCase());
  if (type?.kind === 'choice' && context.words && !type.scripts && !isFree(name)) return quoted(name);
  const short = name.slice(1);
  return type?.kind === 'class' && isFree(short) && findClass(short, type.base, context) === name
    ? short
    : name;
}

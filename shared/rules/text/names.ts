import { didYouMean, nearest } from '../../game/nearest.ts';
import { type ClassOption, type RuleContext, wordIn } from '../context.ts';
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

export interface ClassChoice extends ClassOption {
  /** Whose it is, unless the mod's: "base game", or another mod's name. */
  readonly from?: string | undefined;
  /** Where rule text may not use its display name, or may use nothing but its whole class name. */
  readonly goesBy?: 'class name' | 'full name';
}

/** Beside a display name in a picker: "UTimid, base game". */
export function classHelp({ name, from }: ClassChoice): string {
  return from === undefined ? name : `${name}, ${from}`;
}

const shortNamed = new WeakMap<readonly ClassChoice[], ReadonlyMap<string, ClassChoice>>();

/** By name, those that need not be spelt in full. */
export function withShortNames(classes: readonly ClassChoice[]): ReadonlyMap<string, ClassChoice> {
  const byName =
    shortNamed.get(classes) ??
    new Map(classes.filter(({ goesBy }) => goesBy !== 'full name').map((one) => [one.name, one]));
  shortNamed.set(classes, byName);
  return byName;
}

/** By its class name, with or without the U, or by its display name; case counts only where it must. */
function findClass(typed: string, base: string, context: RuleContext): string | undefined {
  const byName = withShortNames(context.classesOf(base));
  const exact = byName.get(typed) ?? byName.get(`U${typed}`);
  if (exact) return exact.name;
  const classes = [...byName.values()];
  const bare = (name: string): string =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '') || name;
  const isFull = /^(\w+::)*U[A-Z0-9]\w*$/.test(typed);
  // In capitals, `UGLY` only looks like a full name.
  const isLoose = typed !== '' && (!isFull || typed === typed.toUpperCase());
  const wanted = bare(typed);
  const loose = classes.filter(
    (one) => isLoose && [one.name.slice(1), ...(one.goesBy ? [] : [one.label])].map(bare).includes(wanted),
  );
  // The mod's own is meant where the game has a class of the same display name.
  const own = loose.filter(({ from }) => from === undefined);
  const alike = classes.filter(({ name }) => name.toLowerCase() === typed.toLowerCase());
  const [only, rival] = [own, loose].find(({ length }) => length > 0) ?? alike;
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
    Array.from(withShortNames(context.classesOf(base)).keys(), (name) => nameText(name, type, context)),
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
  if (type?.kind === 'choice' && !type.scripts && !isFree(name)) return quoted(name);
  const short = name.slice(1);
  return type?.kind === 'class' && isFree(short) && findClass(short, type.base, context) === name
    ? short
    : name;
}

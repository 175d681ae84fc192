import type { JSONPath } from 'jsonc-parser';
import { isReservedName } from '../../events/words/reserved.ts';
import type { DeclaredWord } from '../../game/declared-word.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import type { Profile } from '../../game/profile.ts';
import { bindingsOf, readerName } from '../../rules/bindings.ts';
import { wordScriptFault } from '../../rules/expressions/word-script.ts';
import { type Lexicon, lexiconOf } from '../../rules/lexicon.ts';
import { misfitOf } from '../../rules/word-values.ts';
import type { Word } from '../../rules/word.ts';
import { declaredWord } from '../../rules/words/declared.ts';

export interface WordFault {
  /** From the list of words: `[2, 'name']`. */
  readonly path: JSONPath;
  readonly message: string;
}

/** The sample world and the player keep these beside a member's words, and every object has a `constructor`. */
const memberKeys = `name stats traits buildings governor commander whereabouts resources outbreaks units constructor`;

/** What parts the entries of a method's rule text. */
const formWords = 'hide grey gray per key script';

/** A bridge function of such a name would hide a type or a call of the dialect. */
const scriptName = /^(?:[AEFTU][A-Z]|(?:Cast|Super|Math|Localization)$)/;

const keysByType: Readonly<Record<DeclaredWord['type'], readonly (keyof DeclaredWord)[]>> = {
  number: ['min', 'max', 'whole', 'percent', 'addedBy', 'better'],
  truth: [],
  text: [],
  choice: ['options'],
  class: ['base'],
};

function nameFault(word: Word, { find, bindings }: Lexicon): string | undefined {
  const { name } = word;
  if (!/^[a-z][a-z\d]*(?:_[a-z\d]+)*$/.test(name) || name.length > 40)
    return `${JSON.stringify(name)} cannot name a word. Use up to 40 lower-case letters and digits, with _ between words, such as war_weariness.`;
  const namesake = find(name);
  if (namesake) return `${name} is ${namesake.isDeclared ? 'declared already' : 'a built-in word'}.`;
  if (isReservedName(name) || `${memberKeys} ${formWords}`.split(' ').includes(name))
    return `${name} has a meaning in rules, events or the sample world already.`;
  if (scriptName.test(readerName(word)))
    return `${name} would be ${readerName(word)} in script, which is taken.`;
  const taken = bindingsOf(word).find((own) => bindings.some((one) => one.name === own.name));
  return taken && `${name} would need the binding ${taken.name}, and there is one of that name already.`;
}

function* numberFaults({ of, min, max, whole, percent, addedBy }: DeclaredWord): Generator<WordFault> {
  if (min !== undefined && max !== undefined && min >= max)
    yield { path: ['max'], message: `The most, ${max}, must lie above the least, ${min}.` };
  for (const [key, end] of Object.entries({ min, max }))
    if (whole && end !== undefined && !Number.isInteger(end))
      yield { path: [key], message: `${end} is not a whole number.` };
  if (whole && percent)
    yield { path: ['percent'], message: 'A share such as 0.15 cannot be held as a whole number.' };
  if (addedBy === 'modifiers-and-events' && of !== 'character' && of !== 'settlement')
    yield {
      path: ['addedBy'],
      message: `Modifiers add to a character or a settlement, and not to its ${of}.`,
    };
}

function* optionFaults(options: readonly string[]): Generator<WordFault> {
  if (options.length < 2) yield { path: ['options'], message: 'A choice needs two options or more.' };
  const lower = options.map((option) => option.toLowerCase());
  for (const [i, option] of options.entries()) {
    const path = ['options', i];
    if (!/^[A-Za-z]\w*$/.test(option))
      yield { path, message: `${JSON.stringify(option)} cannot be an option. Use letters, digits and _.` };
    else if (lower[i] === 'none')
      yield { path, message: 'None is what script calls an empty name. Call the option something else.' };
    else if (lower.indexOf(option.toLowerCase()) < i)
      yield { path, message: `${option} is listed twice. Case does not tell options apart.` };
  }
}

function* typeFaults(declared: DeclaredWord, profile: Profile): Generator<WordFault> {
  const { type, base = '' } = declared;
  for (const [owner, keys] of Object.entries(keysByType))
    for (const key of keys.filter((one) => owner !== type && declared[one] !== undefined))
      yield { path: [key], message: `"${key}" is for a ${owner}, and this word is a ${type}.` };
  if (type === 'number') yield* numberFaults(declared);
  if (type === 'choice') yield* optionFaults(declared.options ?? []);
  const bases = profile.contentTypes.map((one) => one.base);
  if (type === 'class' && !bases.includes(base)) {
    const advice = didYouMean(nearest(base, bases)) || ` They are ${bases.join(', ')}.`;
    yield { path: ['base'], message: `A class needs the "base" of a content type.${advice}` };
  }
}

/** Their paths start within the word. */
function faultsOfWord(declared: DeclaredWord, profile: Profile): WordFault[] {
  const [word, lexicon] = [declaredWord(declared), lexiconOf(profile)];
  const ofType = [...typeFaults(declared, profile)];
  const misfit = ofType.length > 0 ? undefined : misfitOf(word.gives, word.sample);
  const at = (key: keyof DeclaredWord, message: string | undefined): WordFault[] =>
    message === undefined ? [] : [{ path: [key], message }];
  const scriptFault = (): string | undefined =>
    word.of === 'faction'
      ? 'The class of a faction is not published, so script could not compile without a binding. Leave the script out and fill in the word’s binding.'
      : wordScriptFault(word, lexicon.words);
  return [
    ...at('name', nameFault(word, lexicon)),
    ...ofType,
    ...at('sample', misfit && `The sample ${misfit}.`),
    ...at('script', word.script === undefined ? undefined : scriptFault()),
  ];
}

/** The profile with each of these words that is sound. It is the same profile where none is. */
export function withWords(
  profile: Profile,
  words: readonly DeclaredWord[],
): { readonly profile: Profile; readonly faults: readonly WordFault[] } {
  const faults: WordFault[] = [];
  const extended = words.reduce((sofar, declared, index): Profile => {
    const own = faultsOfWord(declared, sofar);
    faults.push(...own.map(({ path, message }) => ({ path: [index, ...path], message })));
    return own.length > 0 ? sofar : { ...sofar, words: [...(sofar.words ?? []), declared] };
  }, profile);
  return { profile: extended, faults };
}

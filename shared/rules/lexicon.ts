import type { DeclaredWord } from '../game/declared-word.ts';
import type { Profile } from '../game/profile.ts';
import type { Binding } from './binding.ts';
import { bindingsOf, builtInBindings } from './bindings.ts';
import { builtInWords } from './vocabulary.ts';
import type { Word } from './word.ts';
import { declaredWord } from './words/declared.ts';

/** The words of one mod, with their bindings: the built-in ones, and then those that its extensions declare. */
export interface Lexicon {
  readonly words: readonly Word[];
  readonly declared: readonly Word[];
  /** In the order of the bridge file. */
  readonly bindings: readonly Binding[];
  readonly find: (name: string) => Word | undefined;
}

/** The others go by name, so that the bridge does not hang on which extension declares what. */
export function withBuiltIn(others: readonly Binding[]): Binding[] {
  return [...builtInBindings, ...others.toSorted((a, b) => (a.name < b.name ? -1 : 1))];
}

interface Entry {
  readonly word: Word;
  readonly bindings: readonly Binding[];
}

/** Words are merged one by one, and each step has a lexicon. */
const entries = new WeakMap<DeclaredWord, Entry>();

function entryOf(declaration: DeclaredWord): Entry {
  const known = entries.get(declaration);
  if (known) return known;
  const word = declaredWord(declaration);
  const entry = { word, bindings: bindingsOf(word) };
  entries.set(declaration, entry);
  return entry;
}

function lexiconWith(own: readonly Entry[]): Lexicon {
  const declared = own.map(({ word }) => word);
  const words = [...builtInWords, ...declared];
  const byName = new Map(words.map((word) => [word.name, word]));
  return {
    words,
    declared,
    bindings: withBuiltIn(own.flatMap(({ bindings }) => bindings)),
    find: (name) => byName.get(name),
  };
}

export const builtInLexicon: Lexicon = lexiconWith([]);

const lexicons = new WeakMap<readonly DeclaredWord[], Lexicon>();

/** It keeps its identity as long as the profile's words do. */
export function lexiconOf({ words }: Pick<Profile, 'words'>): Lexicon {
  if (!words?.length) return builtInLexicon;
  const lexicon = lexicons.get(words) ?? lexiconWith(words.map(entryOf));
  lexicons.set(words, lexicon);
  return lexicon;
}

/** For a name that a checked rule holds. */
export function wordNamed({ find }: Lexicon, name: string): Word {
  const word = find(name);
  if (!word) throw new Error(`There is no rule word ${name}.`);
  return word;
}

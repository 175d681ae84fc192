import * as Type from 'typebox';
import type { WorldObject } from '../engine/world.ts';
import { isRecord, type Value } from '../game/value.ts';
import { builtInLexicon, type Lexicon } from '../rules/lexicon.ts';
import { limitsOf, misfitOf } from '../rules/word-values.ts';
import type { Subject, Word, WordType } from '../rules/word.ts';

/** A rule word as the sample world states it. */
export interface Fact {
  /** Its key in the file: the word's name or, where the word looks into a list, that list's. */
  readonly key: string;
  readonly word: Word;
  /** Of each entry, where it is a list. */
  readonly type: WordType;
  readonly isList: boolean;
}

function factOf(word: Word): Fact {
  const [entry] = word.takes;
  return { key: (entry && word.fact) ?? word.name, word, type: entry ?? word.gives, isList: !!entry };
}

const byLexicon = new WeakMap<Lexicon, Map<Subject, readonly Fact[]>>();

/** All but a character's stats, which the file holds together. */
export function factsOf(lexicon: Lexicon, subject: Subject): readonly Fact[] {
  const bySubject = byLexicon.get(lexicon) ?? new Map<Subject, readonly Fact[]>();
  const known = bySubject.get(subject);
  if (known) return known;
  const facts = lexicon.words
    .filter(({ of, fact }) => of === subject && !fact?.startsWith('Stats.'))
    .map(factOf);
  byLexicon.set(lexicon, bySubject.set(subject, facts));
  return facts;
}

function schemaOf({ word, type, isList }: Fact): Type.TSchema {
  if (isList) return Type.Array(Type.String(), { description: 'Class names.' });
  const notes = { description: word.help, ...(word.sample === '' ? {} : { default: word.sample }) };
  switch (type.kind) {
    case 'number': {
      const [minimum, maximum] = limitsOf(type);
      return (type.int ? Type.Integer : Type.Number)({ minimum, maximum, ...notes });
    }
    case 'truth':
      return Type.Boolean(notes);
    case 'text':
      return Type.String({ description: word.help });
    case 'choice':
      return Type.Enum([...type.options], notes);
    case 'class':
      return Type.Union([Type.String(), Type.Null()], { description: `${word.help} A class name.` });
  }
}

/** Of the built-in words only, so that no change to an extension can make the file unreadable. */
export function factSchemas(subject: Subject): Type.TProperties {
  return Object.fromEntries(
    factsOf(builtInLexicon, subject).map((fact) => [fact.key, Type.Optional(schemaOf(fact))]),
  );
}

/** Anything of the sample world that has a name. Its other keys are its facts, and whatever the modder added. */
export interface Member {
  readonly name: string;
  readonly [key: string]: Value | undefined;
}

/** The file's schema does not know a declared word, so a value that the word cannot have is passed over here. */
export function statedValue(member: Member, key: string, { isDeclared, gives }: Word): Value | undefined {
  const value = member[key];
  return isDeclared && value !== undefined && misfitOf(gives, value) !== undefined ? undefined : value;
}

/** What a member states, each fact where the engine looks for it. */
export function statedFacts(lexicon: Lexicon, subject: Subject, member: Member): WorldObject {
  const object: Record<string, Value> = {};
  for (const { key, word } of factsOf(lexicon, subject)) {
    const value = statedValue(member, key, word);
    if (value === undefined) continue;
    const [holder = key, inner] = word.fact?.split('.') ?? [];
    const others = object[holder];
    object[holder] = inner === undefined ? value : { ...(isRecord(others) && others), [inner]: value };
  }
  return object;
}

import * as Type from 'typebox';
import type { WorldObject } from '../engine/world.ts';
import { isRecord, type Value } from '../game/value.ts';
import { vocabulary } from '../rules/vocabulary.ts';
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

/** Far beyond any real amount, and still exact in whole numbers. */
const largest = 1_000_000_000;

function factOf(word: Word): Fact {
  const [entry] = word.takes;
  return { key: (entry && word.fact) ?? word.name, word, type: entry ?? word.gives, isList: !!entry };
}

const bySubject = new Map<Subject, readonly Fact[]>();

/** All but a character's stats, which the file holds together. */
export function factsOf(subject: Subject): readonly Fact[] {
  const facts =
    bySubject.get(subject) ??
    vocabulary.filter(({ of, fact }) => of === subject && !fact?.startsWith('Stats.')).map(factOf);
  bySubject.set(subject, facts);
  return facts;
}

export function limitsOf(type: WordType): readonly [number, number] {
  const [least, most] = (type.kind === 'number' && type.limits) || [-largest, largest];
  return [Math.max(least, -largest), Math.min(most, largest)];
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

export function factSchemas(subject: Subject): Type.TProperties {
  return Object.fromEntries(factsOf(subject).map((fact) => [fact.key, Type.Optional(schemaOf(fact))]));
}

/** Anything of the sample world that has a name. Its other keys are its facts, and whatever the modder added. */
export interface Member {
  readonly name: string;
  readonly [key: string]: Value | undefined;
}

/** What a member states, each fact where the engine looks for it. */
export function statedFacts(subject: Subject, member: Member): WorldObject {
  const object: Record<string, Value> = {};
  for (const { key, word } of factsOf(subject)) {
    const value = member[key];
    if (value === undefined) continue;
    const [holder = key, inner] = word.fact?.split('.') ?? [];
    const others = object[holder];
    object[holder] = inner === undefined ? value : { ...(isRecord(others) && others), [inner]: value };
  }
  return object;
}

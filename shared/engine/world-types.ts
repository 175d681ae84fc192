import type { Profile } from '../game/profile.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import { links, subjectTypes } from '../rules/vocabulary.ts';
import type { Subject, Word, WordType } from '../rules/word.ts';
import * as types from './types.ts';
import { gameShaped, type ShapedType, type Slot, type Type } from './types.ts';

/** A name with a space cannot be written in script, which is right for a type whose name is not published. */
export function typeNameOf(subject: Subject): string {
  return subject === 'character' || subject === 'settlement' || subject === 'army'
    ? subjectTypes[subject]
    : `a ${subject}`;
}

export function wordType(type: WordType, named: ReadonlyMap<string, Type>): Type {
  if (type.kind === 'number') return type.int ? types.int : types.float;
  if (type.kind === 'class') return types.classType(type.base);
  if (type.kind === 'choice') return named.get(type.enum ?? 'FName') ?? types.unknown;
  return type.kind === 'truth' ? types.bool : types.string;
}

/** The types of the world's objects. Each has a slot for every rule word that speaks of it. */
export function worldTypes(profile: Profile, named: ReadonlyMap<string, Type>): ShapedType[] {
  const made = new Map<Subject, ShapedType>();
  const shaped = (name: string, slots: readonly Slot[]): ShapedType =>
    gameShaped('object', name, slots, { origin: 'world' });
  const slotOf = ({
    name: word,
    fact = '',
    takes: [item],
    gives,
    sample,
    script,
    isDeclared,
  }: Word): Slot => {
    const name = fact.replace(/^.*\./, '');
    const type = item ? types.listType(wordType(item, named)) : wordType(gives, named);
    const getter = profile.stats.find((stat) => fact === `Stats.${stat.name}`)?.getter;
    // A declared word's script is matched as a whole, so its slot has no name in script.
    const hidden = script === undefined || !!isDeclared;
    return { name, type, word, initial: sample, hidden, ...(getter && { getter }) };
  };
  const typeOf = (subject: Subject): ShapedType => {
    const words = lexiconOf(profile).words.filter(({ of }) => of === subject);
    const holderOf = ({ fact = '' }: Word): string => /^(.*)\./.exec(fact)?.[1] ?? '';
    const slots = [...new Set(words.map(holderOf))].flatMap((holder): Slot[] => {
      const held = words.filter((word) => holderOf(word) === holder).map(slotOf);
      return holder === ''
        ? held
        : [{ name: holder, type: shaped(`a ${subject}'s ${holder}`, held), initial: {} }];
    });
    const linked = links.flatMap(({ from, to, fact }) =>
      from === subject ? [{ name: fact, type: typeOf(to), initial: {}, hidden: true }] : [],
    );
    const type = made.get(subject) ?? shaped(typeNameOf(subject), [...slots, ...linked]);
    made.set(subject, type);
    return type;
  };
  return (['faction', 'character', 'settlement', 'army'] as const).map(typeOf);
}

/** The slots that lead to a fact such as `Stats.Tactics`, hidden or not. */
export function slotRoute(shape: types.Shape, fact: string): number[] {
  const [first, ...rest] = fact.split('.');
  const index = shape.slots.findIndex(({ name }) => name === first);
  const type = shape.slots[index]?.type;
  return [
    index,
    ...(rest.length > 0 && type && types.isShaped(type) ? slotRoute(type.shape(), rest.join('.')) : []),
  ];
}

import { statNames, type Cast, type Character } from './cast-schema.ts';

const middling = 50;

function freeName(cast: Cast, wanted: string): string {
  const taken = new Set(cast.characters.map((character) => character.name));
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(/ \d+$/, '');
  let number = 2;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function addCharacter(cast: Cast): Cast {
  const stats = Object.fromEntries(statNames.map((name) => [name, middling]));
  return { ...cast, characters: [...cast.characters, { name: freeName(cast, 'Newcomer'), stats }] };
}

/** The copy follows its original. */
export function duplicateCharacter(cast: Cast, index: number): Cast {
  const original = cast.characters[index];
  if (!original) return cast;
  const copy = { ...original, name: freeName(cast, original.name) };
  return { ...cast, characters: cast.characters.toSpliced(index + 1, 0, copy) };
}

export function removeCharacter(cast: Cast, index: number): Cast {
  return { ...cast, characters: cast.characters.filter((_, place) => place !== index) };
}

export function replaceCharacter(cast: Cast, index: number, character: Character): Cast {
  return { ...cast, characters: cast.characters.map((old, place) => (place === index ? character : old)) };
}

export function hasTrait(character: Character, trait: string): boolean {
  return character.traits?.includes(trait) ?? false;
}

export function withTraits(character: Character, traits: readonly string[]): Character {
  return { ...character, traits: traits.length > 0 ? [...traits] : undefined };
}

export function withTrait(character: Character, trait: string, held: boolean): Character {
  if (hasTrait(character, trait) === held) return character;
  const others = (character.traits ?? []).filter((name) => name !== trait);
  return withTraits(character, held ? [...others, trait] : others);
}

export function withReligion(character: Character, religion: string | null): Character {
  return { ...character, religion: religion ?? undefined };
}

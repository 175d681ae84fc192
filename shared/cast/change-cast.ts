import type { Cast, Character } from './cast-schema.ts';
import { addMembers, duplicateMember, removeMember, replaceMember } from './change-world.ts';
import { characterRoster } from './rosters.ts';

export function addCharacter(cast: Cast): Cast {
  return addMembers(cast, characterRoster);
}

export function duplicateCharacter(cast: Cast, index: number): Cast {
  return duplicateMember(cast, characterRoster, index);
}

export function removeCharacter(cast: Cast, index: number): Cast {
  return removeMember(cast, characterRoster, index);
}

export function replaceCharacter(cast: Cast, index: number, character: Character): Cast {
  return replaceMember(cast, characterRoster, index, character);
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

import type { Character } from '../../../shared/cast/cast-schema.ts';

export function shownName(character: Character): string {
  return character.name.trim() === '' ? 'Unnamed' : character.name;
}

import type { ContentType } from '../game/content-type.ts';
import { religion } from '../game/types/religion.ts';
import { trait } from '../game/types/trait.ts';
import { isContent, type ContentClass, type Mod } from '../mod/model.ts';
import { spacedName } from '../mod/names.ts';
import type { Character } from './cast-schema.ts';

/** A trait or religion that a character has. */
export interface Holding {
  readonly name: string;
  readonly label: string;
  readonly type: ContentType;
  /** Undefined where neither the mod nor what is installed has it, so that its bonuses cannot be counted. */
  readonly modClass: ContentClass | undefined;
}

export function classOfType(mod: Mod, name: string, type: ContentType): ContentClass | undefined {
  const found = mod.find(name);
  return found && isContent(found) && found.type.base === type.base ? found : undefined;
}

/** The mod's own. Of two classes with one name, only the first is here. */
export function classesOfType(mod: Mod, type: ContentType): readonly ContentClass[] {
  return mod.classes
    .filter(isContent)
    .filter((candidate) => classOfType(mod, candidate.name, type) === candidate);
}

export function labelOf(mod: Mod, name: string): string {
  return mod.find(name)?.label ?? spacedName(name);
}

export function whyNotCounted(mod: Mod, name: string, type: ContentType): string {
  if (mod.find(name)) return `it is not a ${type.label.toLowerCase()}`;
  return mod.profile.gameClasses.some((known) => known.name === name && known.base === type.base)
    ? 'it is the base game’s, whose values are not published'
    : 'this mod has no such class, though the base game may';
}

/** Traits in the character's order, each once, and then the religion. */
export function holdingsOf(mod: Mod, character: Character): readonly Holding[] {
  const hold = (name: string, type: ContentType): Holding => ({
    name,
    label: labelOf(mod, name),
    type,
    modClass: classOfType(mod, name, type),
  });
  const traits = [...new Set(character.traits)].map((name) => hold(name, trait));
  return character.religion ? [...traits, hold(character.religion, religion)] : traits;
}

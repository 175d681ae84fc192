import type { ContentClass, Mod } from '../../mod/model.ts';
import type { Cast } from '../cast-schema.ts';
import { hasTrait, replaceCharacter, withTrait } from '../change-cast.ts';
import type { Rule } from '../verdict.ts';
import { type WorldSample, worldSample } from './world-sample.ts';

/** The rule that the game asks of this character. */
export function ruleAsked(cast: Cast, index: number, trait: ContentClass): Rule {
  const character = cast.characters[index];
  return character && hasTrait(character, trait.name) ? 'CanBeLost' : 'CanBeGained';
}

/** A character as a trait's rule would meet them: without the trait for gaining it, and with it for losing it. */
export function traitSample(
  mod: Mod,
  cast: Cast,
  index: number,
  trait: ContentClass,
  rule: Rule,
): WorldSample {
  const character = cast.characters[index];
  const met =
    character && replaceCharacter(cast, index, withTrait(character, trait.name, rule === 'CanBeLost'));
  return worldSample(mod, met ?? cast, { subject: 'character', index });
}

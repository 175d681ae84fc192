import type { WorldObject } from '../engine/world.ts';
import { seasonOf } from '../game/calendar.ts';
import type { Lexicon } from '../rules/lexicon.ts';
import { assumptionsOf, type Assumptions, type Cast, type Faction } from './cast-schema.ts';
import { statedFacts } from './facts.ts';

/** All of a sample world that bears on one character, besides the character. */
export interface Setting extends Assumptions {
  readonly moment: WorldObject;
  readonly factions: readonly Faction[];
}

export function momentOf({ day = 0 }: Pick<Cast, 'day'>): WorldObject {
  return { day, season: seasonOf(day) };
}

export function settingOf(cast: Cast): Setting {
  return { ...assumptionsOf(cast), moment: momentOf(cast), factions: cast.factions ?? [] };
}

/** With no name it is the words' samples. A name that leads nowhere is unknown, not a faction at peace. */
export function factionObject(
  lexicon: Lexicon,
  factions: readonly Faction[],
  name: string | undefined,
): WorldObject {
  if (name === undefined) return {};
  const faction = factions.find((candidate) => candidate.name === name);
  return faction
    ? statedFacts(lexicon, 'faction', faction)
    : { unknown: `The sample world has no faction called ${name}.` };
}

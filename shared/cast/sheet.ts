import { person, type WorldObject } from '../engine/world.ts';
import { fieldLabel } from '../game/field.ts';
import { trait } from '../game/types/trait.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import type { Assumptions, Character } from './cast-schema.ts';
import { holdingsOf, type Holding } from './holdings.ts';
import { bonusesFrom, tally, type Bonus, type Tally } from './tally.ts';

/** A character with everything that the mod does to them added up. */
export interface Sheet {
  readonly character: Character;
  readonly holdings: readonly Holding[];
  readonly stats: readonly Tally[];
  /** Honour and luxury slots. Where they start is not published, so these are what traits add. */
  readonly standing: readonly Tally[];
  /** The character as a rule sees them. */
  readonly subject: WorldObject;
}

export const standingProperties = ['HonourDread', 'LuxurySlotModifier'];

function statBonuses(mod: Mod, from: ContentClass, stat: string): readonly Bonus[] {
  return Object.entries(from.type.properties).flatMap(([property, field]) =>
    'stat' in field && field.stat === stat ? bonusesFrom(mod, from, property) : [],
  );
}

function getterResult({ base, total }: Tally, assumptions: Assumptions): number | { unknown: string } {
  if (!assumptions.gettersIncludeBonuses) return base;
  return total.known ? total.value.exact : { unknown: total.reason };
}

export function sheetOf(mod: Mod, character: Character, assumptions: Assumptions): Sheet {
  const holdings = holdingsOf(mod, character);
  const counted = holdings.flatMap(({ modClass }) => modClass ?? []);
  const stats = mod.profile.stats.map(({ name }) =>
    tally(
      name,
      character.stats[name] ?? 0,
      counted.flatMap((from) => statBonuses(mod, from, name)),
    ),
  );
  const standing = Object.entries(trait.properties)
    .filter(([property]) => standingProperties.includes(property))
    .map(([property, field]) => {
      const givers = counted.filter((from) => property in from.type.properties);
      return tally(
        fieldLabel(property, field),
        0,
        givers.flatMap((from) => bonusesFrom(mod, from, property)),
      );
    });
  const subject = person(
    Object.fromEntries(stats.map((stat) => [stat.name, getterResult(stat, assumptions)])),
  );
  return { character, holdings, stats, standing, subject };
}

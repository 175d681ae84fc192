import { person, type WorldObject } from '../engine/world.ts';
import { fieldLabel } from '../game/field.ts';
import { trait } from '../game/types/trait.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import type { Scene } from '../mod/run-method.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import type { Character } from './cast-schema.ts';
import { statedFacts } from './facts.ts';
import { holdingsOf, type Holding } from './holdings.ts';
import { namePartsOf } from './name-parts.ts';
import { factionObject, type Setting } from './setting.ts';
import { bonusesFrom, tally, type Bonus, type Tally } from './tally.ts';

/** A character with everything that the mod does to them added up. */
export interface Sheet {
  readonly character: Character;
  readonly holdings: readonly Holding[];
  readonly stats: readonly Tally[];
  /** Honour and luxury slots. Honour starts from the character's own; the slots' start is not published. */
  readonly standing: readonly Tally[];
  /** The character as a rule sees them. */
  readonly subject: WorldObject;
  /** The subject on the world's day, for `runMethod`. */
  readonly scene: Scene;
}

const honourProperty = 'HonourDread';

export const standingProperties = [honourProperty, 'LuxurySlotModifier'];

function statBonuses(mod: Mod, from: ContentClass, stat: string): readonly Bonus[] {
  return Object.entries(from.type.properties).flatMap(([property, field]) =>
    'stat' in field && field.stat === stat ? bonusesFrom(mod, from, property) : [],
  );
}

function getterResult({ base, total }: Tally, setting: Setting): number | { unknown: string } {
  if (!setting.gettersIncludeBonuses) return base;
  return total.known ? total.value.exact : { unknown: total.reason };
}

export function sheetOf(mod: Mod, character: Character, setting: Setting): Sheet {
  const holdings = holdingsOf(mod, character);
  const counted = holdings.flatMap(({ modClass }) => modClass ?? []);
  const stats = mod.profile.stats.map(({ name }) =>
    tally(
      name,
      character.stats[name] ?? 0,
      counted.flatMap((from) => statBonuses(mod, from, name)),
    ),
  );
  const standingFields = Object.entries(trait.properties).filter(([name]) =>
    standingProperties.includes(name),
  );
  const standing = standingFields.map(([property, field]) => {
    const givers = counted.filter((from) => property in from.type.properties);
    return tally(
      fieldLabel(property, field),
      property === honourProperty ? (character.honour ?? 0) : 0,
      givers.flatMap((from) => bonusesFrom(mod, from, property)),
    );
  });
  const honour = standing[standingFields.findIndex(([property]) => property === honourProperty)];
  const lexicon = lexiconOf(mod.profile);
  const subject = person(Object.fromEntries(stats.map((stat) => [stat.name, getterResult(stat, setting)])), {
    ...namePartsOf(character),
    ...statedFacts(lexicon, 'character', character),
    ...(honour && { honour: getterResult(honour, setting) }),
    faction: factionObject(lexicon, setting.factions, character.faction),
  });
  return {
    character,
    holdings,
    stats,
    standing,
    subject,
    scene: { character: subject, moment: setting.moment },
  };
}

import type { Profile } from '../game/profile.ts';
import { float, gameShaped, int, type ShapedType } from './types.ts';

export type WorldNumber = number | { readonly unknown: string };

/** Something of the game's world that a method takes, by the members that script may use. Plain data. */
export interface WorldObject {
  readonly [member: string]: WorldNumber | WorldObject;
}

export function person(stats: Readonly<Record<string, WorldNumber>>): WorldObject {
  return { Stats: stats };
}

export function settlement(state: {
  readonly Population: number;
  readonly FoodProduction?: number;
}): WorldObject {
  return { Population: state.Population, Modifiers: { FoodProduction: state.FoodProduction ?? 0 } };
}

/** No member of `AMilitary` is published. */
export function army(): WorldObject {
  return {};
}

/** The types of `Stats` and `Modifiers` have no published names; these cannot be written in script. */
export function worldTypes(profile: Profile): ShapedType[] {
  const world = { origin: 'world' } as const;
  const statSlots = profile.stats.map(({ name, getter }) => ({ name, type: float, getter }));
  const stats = gameShaped('object', "a character's Stats", statSlots, world);
  const modifiers = gameShaped(
    'object',
    "a settlement's Modifiers",
    [{ name: 'FoodProduction', type: float }],
    world,
  );
  const settlementSlots = [
    { name: 'Population', type: int },
    { name: 'Modifiers', type: modifiers },
  ];
  return [
    gameShaped('object', 'UPerson', [{ name: 'Stats', type: stats }], world),
    gameShaped('object', 'APopulationCentre', settlementSlots, world),
    gameShaped('object', 'AMilitary', [], world),
  ];
}

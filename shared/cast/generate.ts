import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import {
  castVersion,
  statNames,
  type Army,
  type Cast,
  type Character,
  type Settlement,
} from './cast-schema.ts';
import { sampleNames } from './sample-names.ts';

export interface Recipe {
  readonly count: number;
  /** A whole number, of which the low 32 bits count. */
  readonly seed: number;
  /** Of each stat, before it is rounded and kept between 0 and 100. */
  readonly mean?: number;
  /** The standard deviation of each stat, likewise. */
  readonly spread?: number;
}

export const usualMean = 50;
export const usualSpread = 18;

type Roll = () => number;

/** Each stream is its own, so that the number of characters does not change the factions. */
function rollOf(seed: number, stream: number): Roll {
  const generator = xoroshiro128plus(seed | 0);
  // Without a jump, neighbouring seeds begin alike.
  for (let jumps = 0; jumps <= stream; jumps++) generator.jump();
  return () => uniformFloat32(generator);
}

/** Mean 0 and deviation 1. Twelve rolls added up need no logarithm, whose last digit may differ by machine. */
function bell(roll: Roll): number {
  let sum = -6;
  for (let rolls = 0; rolls < 12; rolls++) sum += roll();
  return sum;
}

function within(least: number, most: number, value: number): number {
  return Math.min(most, Math.max(least, Math.round(value))) + 0;
}

function pick(roll: Roll, options: readonly string[]): string {
  return options[Math.floor(roll() * options.length)] ?? '';
}

/** Links go by name, so namesakes are numbered. */
function distinctNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : `${name} ${use}`;
  };
}

const roles = ['Governor', 'Governor', 'Commander', 'Commander', 'Diplomat', 'Spy'].concat(
  Array.from({ length: 8 }, () => 'Courtier'),
);

/** A larger count adds to the same people, and another mean or spread moves only their stats. */
export function generateCharacters({
  count,
  seed,
  mean = usualMean,
  spread = usualSpread,
}: Recipe): Character[] {
  const roll = rollOf(seed, 0);
  const distinct = distinctNames();
  return Array.from({ length: count }, (_, index) => {
    const sex = roll() < 0.5 ? 'Male' : 'Female';
    const name = distinct(`${pick(roll, sampleNames[sex])} ${pick(roll, sampleNames.families)}`);
    const stats: Record<string, number> = {};
    for (const stat of statNames) stats[stat] = within(0, 100, mean + spread * bell(roll));
    const age = 16 + Math.floor(Math.min(roll(), roll()) * 64);
    const role = ['Ruler', 'Heir'][index] ?? pick(roll, roles);
    const honour = within(-100, 100, 30 * bell(roll)) / 100;
    const fame = within(0, 1000, 1000 * roll() * roll() * roll());
    const epithet = fame >= 400 ? { epithet: pick(roll, sampleNames.epithets) } : {};
    return { name, stats, honour, age, sex, fame, role, ...epithet };
  });
}

/** The same characters, shared among factions, with settlements and armies in proportion. */
export function generateWorld(recipe: Recipe): Cast {
  const roll = rollOf(recipe.seed, 1);
  const distinct = distinctNames();
  const place = (): string =>
    distinct(pick(roll, sampleNames.placeStarts) + pick(roll, sampleNames.placeEnds));
  const factions = Array.from({ length: within(2, 6, recipe.count / 12) }, (_, index) => ({
    name: `${place()} League`,
    at_war: index % 2 === 1,
    treasury: 50 * Math.round(200 * roll() * roll()),
  }));
  const factionAt = (index: number): string | undefined => factions[index % factions.length]?.name;
  // The ruler and the heir belong together.
  const characters = generateCharacters(recipe).map((character, index) => ({
    ...character,
    faction: factionAt(Math.max(0, index - 1)),
  }));
  const settlements = Array.from({ length: within(3, 24, recipe.count / 4) }, (_, index): Settlement => {
    const size = roll();
    return {
      name: place(),
      population: 200 + 100 * Math.round(500 * size * size * size),
      has_port: roll() < 0.35,
      road_level: Math.floor(size * 5),
      faction: factionAt(index),
    };
  });
  const commanders = characters.filter(({ role }) => role === 'Commander');
  const armies = (commanders.length > 0 ? commanders : characters.slice(0, 1))
    .slice(0, 12)
    .map(({ name }): Army => ({
      name: `The Army of ${place()}`,
      army_strength: 500 + 100 * Math.round(150 * roll() * roll()),
      army_morale: within(0, 100, 65 + 20 * bell(roll)),
      commander: name,
    }));
  return { version: castVersion, characters, factions, settlements, armies };
}

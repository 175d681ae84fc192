import type { Cast } from '../cast/cast-schema.ts';
import type { CourtAssumptions, NumberAssumption } from '../simulation/assumptions.ts';

/** What a playthrough must be told, since the game does not publish it. Every one is a whole number. */
export const playNumbers = {
  drawDays: {
    label: 'Draw every',
    help: 'How often the game picks one periodic event. At 0, it never does.',
    default: 28,
    least: 0,
    most: 336,
    unit: 'days',
  },
  rivalWeight: {
    label: 'Other events’ weight',
    help: 'The weight of all the eligible events that are not this mod’s. At 0, one of the mod’s fires at every draw that it can.',
    default: 0,
    least: 0,
    most: 1_000_000,
  },
  income: {
    label: 'Monthly income',
    help: 'Added to the player’s gold each month.',
    default: 0,
    least: -100_000,
    most: 100_000,
    unit: 'gold',
  },
  outbreaks: {
    label: 'Outbreaks a decade',
    help: 'Of each disease that an event waits for, in one of the player’s settlements.',
    default: 2,
    least: 0,
    most: 1000,
  },
  builds: {
    label: 'Buildings a decade',
    help: 'Of each building that an event waits for, in one of the player’s settlements that lacks it.',
    default: 2,
    least: 0,
    most: 1000,
  },
} as const satisfies Readonly<Record<string, NumberAssumption>>;

export type PlayNumber = keyof typeof playNumbers;

export interface PlayAssumptions extends Readonly<Record<PlayNumber, number>> {
  /** Characters age and die, and traits come and go by their own rules. Otherwise only events change anyone. */
  readonly living: boolean;
}

export const defaultPlayAssumptions: PlayAssumptions = {
  drawDays: playNumbers.drawDays.default,
  rivalWeight: playNumbers.rivalWeight.default,
  income: playNumbers.income.default,
  outbreaks: playNumbers.outbreaks.default,
  builds: playNumbers.builds.default,
  living: true,
};

/** All that a playthrough starts from. Plain data. */
export interface Setup {
  readonly seed: number;
  readonly world: Cast;
  /** By name. The ruler's faction, or the first, if left out. */
  readonly faction?: string | undefined;
  /** By name. The faction's ruler, or its first character, if left out. */
  readonly ruler?: string | undefined;
  /** The ids of loaded mods, besides this one and its dependencies. */
  readonly mods?: readonly string[] | undefined;
  readonly assumptions: PlayAssumptions;
  /** Its seed, size and years are not used. */
  readonly court: CourtAssumptions;
}

/** Why nothing can be played from it. */
export function setupFault({ world, faction, ruler }: Setup): string | undefined {
  const lacks = (
    kind: string,
    name: string | undefined,
    members: readonly { readonly name: string }[] = [],
  ): string | undefined =>
    name === undefined || members.some((member) => member.name === name)
      ? undefined
      : `The sample world has no ${kind} called “${name}”.${
          members.length > 0
            ? ` It has ${members
                .slice(0, 12)
                .map((member) => member.name)
                .join(', ')}.`
            : ''
        }`;
  if (world.characters.length === 0)
    return 'The sample world has no characters, so there is nobody to play as.';
  return lacks('faction', faction, world.factions) ?? lacks('character', ruler, world.characters);
}

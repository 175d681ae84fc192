/** One thing that a simulation must be told, since the game does not publish it. */
export interface NumberAssumption {
  readonly label: string;
  readonly help: string;
  readonly default: number;
  readonly least: number;
  readonly most: number;
  readonly unit?: string;
}

/** Every one is a whole number. This list drives the saved file's schema, the flags and the form. */
export const numberAssumptions = {
  seed: {
    label: 'Seed',
    help: 'The same seed gives the same court and the same rolls.',
    default: 1,
    least: 0,
    most: 2 ** 32 - 1,
  },
  years: { label: 'Years', help: 'How long the court lives.', default: 40, least: 1, most: 200 },
  size: {
    label: 'Court size',
    help: 'The sample world’s characters, filled up with generated ones.',
    default: 500,
    least: 1,
    most: 20_000,
  },
  tickDays: {
    label: 'Tick',
    help: 'How often the game asks the gain and loss rules. A chance is rolled each time.',
    default: 1,
    least: 1,
    most: 336,
    unit: 'days',
  },
  lifespan: {
    label: 'Lifespan',
    help: 'The average age at death.',
    default: 65,
    least: 1,
    most: 200,
    unit: 'years',
  },
  lifespanSpread: {
    label: 'Lifespan spread',
    help: 'About two in three die within this many years of the average.',
    default: 12,
    least: 0,
    most: 50,
    unit: 'years',
  },
  successorAge: {
    label: 'Successor’s age',
    help: 'How old a child is on taking a dead parent’s place.',
    default: 16,
    least: 0,
    most: 100,
    unit: 'years',
  },
  mean: {
    label: 'Average stat',
    help: 'Of generated characters and successors, before any trait.',
    default: 50,
    least: 0,
    most: 100,
  },
  spread: {
    label: 'Stat spread',
    help: 'About two in three start within this many points of the average.',
    default: 18,
    least: 0,
    most: 50,
  },
  drift: {
    label: 'Yearly drift',
    help: 'On each birthday, each stat moves up or down by at most this much.',
    default: 2,
    least: 0,
    most: 50,
    unit: 'points',
  },
  growth: {
    label: 'Yearly growth',
    help: 'Added to each stat on each birthday.',
    default: 0,
    least: -20,
    most: 20,
    unit: 'points',
  },
} as const satisfies Readonly<Record<string, NumberAssumption>>;

export type NumberName = keyof typeof numberAssumptions;

export const numberNames = Object.keys(numberAssumptions) as readonly NumberName[];

export const conflictOutcomes = ['blocks', 'replaces', 'nothing'] as const;

export type ConflictOutcome = (typeof conflictOutcomes)[number];

export const conflictWording: Readonly<Record<ConflictOutcome, string>> = {
  blocks: 'Blocks the new trait',
  replaces: 'Replaces the old trait',
  nothing: 'Does nothing',
};

export type CourtAssumptions = Readonly<Record<NumberName, number>> & { readonly conflict: ConflictOutcome };

export const defaultAssumptions: CourtAssumptions = {
  ...(Object.fromEntries(numberNames.map((name) => [name, numberAssumptions[name].default])) as Record<
    NumberName,
    number
  >),
  conflict: 'blocks',
};

/** The number that was typed, or else what it must be. */
export function readWhole(
  { least, most }: Pick<NumberAssumption, 'least' | 'most'>,
  typed: string,
): number | { readonly fault: string } {
  const value = /^[+-]?\d+$/.test(typed.trim()) ? Number(typed) + 0 : NaN;
  return value >= least && value <= most
    ? value
    : { fault: `It must be a whole number from ${least} to ${most}.` };
}

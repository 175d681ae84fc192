import type { Setup } from '../play/setup.ts';
import type { NumberAssumption } from '../simulation/assumptions.ts';
import { keyWith } from '../simulation/dice.ts';

/** Every one is a whole number. This list drives the saved file's schema, the flags and the form. */
export const batchNumbers = {
  runs: { label: 'Campaigns', help: 'How many are played.', default: 1000, least: 1, most: 1_000_000 },
  years: { label: 'Years', help: 'How long each campaign lasts.', default: 10, least: 1, most: 200 },
  seed: {
    label: 'Seed',
    help: 'The same seed gives the same campaigns. It is the first campaign’s own.',
    default: 1,
    least: 0,
    most: 2 ** 32 - 1,
  },
  compareEvery: {
    label: 'Compare in one of',
    help: 'Options are compared in one campaign of this many, as each page is first shown. At 0, none are.',
    default: 20,
    least: 0,
    most: 1000,
    unit: 'campaigns',
  },
  lookAhead: {
    label: 'Compare over',
    help: 'How long an option is followed, so that its follow-ups count.',
    default: 84,
    least: 0,
    most: 3360,
    unit: 'days',
  },
} as const satisfies Readonly<Record<string, NumberAssumption>>;

export type BatchNumber = keyof typeof batchNumbers;

export const batchNumberNames = Object.keys(batchNumbers) as readonly BatchNumber[];

export const policyIds = ['random', 'first', 'last', 'greedy'] as const;

export type PolicyId = (typeof policyIds)[number];

export interface BatchSettings extends Readonly<Record<BatchNumber, number>> {
  readonly policy: PolicyId;
  /** The id of what the greedy policy wants. */
  readonly measure: string;
  /** A preset's id. The mod's own sample world if left out. */
  readonly preset?: string | undefined;
  /** By name. The world's own ruler if left out. */
  readonly ruler?: string | undefined;
}

export const defaultSettings: BatchSettings = {
  runs: batchNumbers.runs.default,
  years: batchNumbers.years.default,
  seed: batchNumbers.seed.default,
  compareEvery: batchNumbers.compareEvery.default,
  lookAhead: batchNumbers.lookAhead.default,
  policy: 'random',
  measure: 'gold',
};

/** All that a batch hangs on, besides the mod. Plain data. */
export interface Order {
  readonly settings: BatchSettings;
  readonly setup: Omit<Setup, 'seed'>;
}

/** Hashed, so that the batches of neighbouring seeds share no campaigns. */
export function seedOf({ seed }: BatchSettings, index: number): number {
  return index === 0 ? seed : keyWith(seed, index) >>> 0;
}

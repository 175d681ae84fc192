import * as Type from 'typebox';
import { profile } from '../game/fall-of-an-empire.ts';
import { type Link, links } from '../rules/vocabulary.ts';
import type { Subject } from '../rules/word.ts';
import { factSchemas, type Member } from './facts.ts';

export const castPath = 'Studio/cast.json';

export const castVersion = 1;

/** Far beyond any real stat, and small enough that a bonus added to it is not lost to rounding. */
export const statLimit = 1_000_000;

export const lastDay = 1_000_000;

export const statNames = profile.stats.map((stat) => stat.name);

// These name the facts that code relies on. The vocabulary decides what the file may hold.
export interface Character extends Member {
  /** Before any trait or religion. */
  readonly stats: Readonly<Record<string, number>>;
  readonly traits?: readonly string[];
  readonly religion?: string | null;
  readonly culture?: string | null;
  readonly honour?: number;
  readonly age?: number;
  readonly sex?: string;
  readonly fame?: number;
  readonly role?: string;
  readonly epithet?: string;
  readonly title?: string;
  readonly faction?: string;
}

export type Faction = Member;

export interface Settlement extends Member {
  readonly population?: number;
  readonly buildings?: readonly string[];
  readonly governor?: string;
  readonly faction?: string;
}

export interface Army extends Member {
  readonly commander?: string;
}

const stat = Type.Optional(Type.Number({ minimum: -statLimit, maximum: statLimit }));

const stats = Type.Object(Object.fromEntries(statNames.map((name) => [name, stat])), {
  additionalProperties: false,
  description: 'Before any trait or religion. A stat that is left out is 0.',
});

/** No rule word follows a settlement's governor, but an event's slot does. */
export const worldLinks: readonly Link[] = [
  ...links,
  {
    from: 'settlement',
    to: 'character',
    fact: 'governor',
    binding: 'Governor',
    help: 'Whoever governs the settlement.',
  },
];

function propertiesOf(subject: Subject): Type.TProperties {
  const linked = worldLinks
    .filter(({ from }) => from === subject)
    .map(({ fact, help }) => [fact, Type.Optional(Type.String({ description: `${help} By name.` }))]);
  return {
    name: Type.String(),
    ...(subject === 'character' && { stats }),
    ...factSchemas(subject),
    ...Object.fromEntries(linked),
  };
}

/** The keys that mean something, in the order in which they are written. */
export function keysOf(subject: Subject): readonly string[] {
  return Object.keys(propertiesOf(subject));
}

function listOf<Entry>(subject: Subject): Type.TUnsafe<readonly Entry[]> {
  return Type.Unsafe<readonly Entry[]>(Type.Array(Type.Object(propertiesOf(subject))));
}

const assumptionsSchema = Type.Object({
  gettersIncludeBonuses: Type.Optional(
    Type.Boolean({
      default: true,
      description: 'Whether a rule that reads a stat sees the bonuses of traits and religion.',
    }),
  ),
});

/** What `preview --characters` reads. */
export const characterListSchema = listOf<Character>('character');

export const castSchema = Type.Object(
  {
    version: Type.Literal(castVersion),
    assumptions: Type.Optional(assumptionsSchema),
    day: Type.Optional(
      Type.Integer({
        minimum: 0,
        maximum: lastDay,
        default: 0,
        description: 'Days since the game began. The season follows from it.',
      }),
    ),
    characters: characterListSchema,
    factions: Type.Optional(listOf<Faction>('faction')),
    settlements: Type.Optional(listOf<Settlement>('settlement')),
    armies: Type.Optional(listOf<Army>('army')),
  },
  {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scriptorium sample world',
    description: `The characters, factions, settlements and armies that a mod is tried on, kept in ${castPath}.`,
  },
);

export type Cast = Readonly<Type.Static<typeof castSchema>>;
export type Assumptions = Readonly<Required<Type.Static<typeof assumptionsSchema>>>;

export function assumptionsOf(cast: Cast): Assumptions {
  return { gettersIncludeBonuses: cast.assumptions?.gettersIncludeBonuses ?? true };
}

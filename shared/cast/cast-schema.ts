import * as Type from 'typebox';
import { profile } from '../game/fall-of-an-empire.ts';

export const castPath = 'Studio/cast.json';

export const castVersion = 1;

/** Far beyond any real stat, and small enough that a bonus added to it is not lost to rounding. */
export const statLimit = 1_000_000;

export const statNames = profile.stats.map((stat) => stat.name);

const stat = Type.Optional(Type.Number({ minimum: -statLimit, maximum: statLimit }));

export const characterSchema = Type.Object({
  name: Type.String(),
  stats: Type.Unsafe<Readonly<Record<string, number>>>(
    Type.Object(Object.fromEntries(statNames.map((name) => [name, stat])), {
      additionalProperties: false,
      description: 'Before any trait or religion. A stat that is left out is 0.',
    }),
  ),
  traits: Type.Optional(Type.Array(Type.String(), { description: 'Class names, such as UTimid.' })),
  religion: Type.Optional(Type.Union([Type.String(), Type.Null()], { description: 'A class name.' })),
});

const assumptionsSchema = Type.Object({
  gettersIncludeBonuses: Type.Optional(
    Type.Boolean({
      default: true,
      description: 'Whether a rule that reads a stat sees the bonuses of traits and religion.',
    }),
  ),
});

export const castSchema = Type.Object(
  {
    version: Type.Literal(castVersion),
    assumptions: Type.Optional(assumptionsSchema),
    characters: Type.Array(characterSchema),
  },
  {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scriptorium cast',
    description: `The sample characters of a mod, kept in ${castPath}.`,
  },
);

/** What `preview --characters` reads. */
export const characterListSchema = Type.Array(characterSchema);

export type Character = Readonly<Type.Static<typeof characterSchema>>;
export type Cast = Readonly<Type.Static<typeof castSchema>>;
export type Assumptions = Readonly<Required<Type.Static<typeof assumptionsSchema>>>;

export function assumptionsOf(cast: Cast): Assumptions {
  return { gettersIncludeBonuses: cast.assumptions?.gettersIncludeBonuses ?? true };
}

import * as Type from 'typebox';
import { type Cast, castSchema, characterListSchema, lastDay } from '../../cast/cast-schema.ts';
import { slotKinds } from '../../events/schema/effect.ts';
import { choice, flag, list, record, text } from '../../events/schema/parts.ts';
import { conflictOutcomes, type CourtAssumptions, numberAssumptions } from '../../simulation/assumptions.ts';
import type { Snapshot } from '../snapshot.ts';
import { presetIds } from './make-setup.ts';
import { loadedModsSchema, numberSchemas, playAssumptionsSchema } from './play-file.ts';

/** A playthrough has its own seed, the world's characters, and no end. */
export const unusedAtCourt: readonly string[] = ['seed', 'size', 'years'];

const courtNumbers = Object.entries(numberAssumptions).filter(([name]) => !unusedAtCourt.includes(name));

/** Where a snapshot or scenario began. Whatever it leaves out is the built-in default, and never the mod's. */
export const startSchema = record({
  seed: Type.Optional(Type.Integer({ minimum: 0, maximum: numberAssumptions.seed.most, default: 1 })),
  ruler: text('By name. The faction’s ruler if left out.'),
  faction: text('By name. The ruler’s faction, or the first, if left out.'),
  mods: loadedModsSchema,
  assumptions: Type.Optional(playAssumptionsSchema),
  court: Type.Optional(
    Type.Unsafe<Partial<CourtAssumptions>>(
      record({
        ...numberSchemas(Object.fromEntries(courtNumbers)),
        conflict: choice([...conflictOutcomes], 'What a held rival does to a trait that is gained.'),
      }),
    ),
  ),
  preset: choice(
    ['own', ...presetIds],
    'Instead of "world". own follows the mod’s sample world as it changes.',
  ),
  world: Type.Optional(
    Type.Unsafe<Cast>(Type.Object(castSchema.properties, { description: 'A copy of a sample world.' })),
  ),
});

export type Start = Readonly<Type.Static<typeof startSchema>>;

const [string, strings] = [Type.String(), Type.Array(Type.String())];
const day = Type.Integer({ minimum: -1000 * lastDay, maximum: 1000 * lastDay });
const count = Type.Integer({ minimum: 0, maximum: 2 ** 31 - 1 });
const mapOf = (value: Type.TSchema): Type.TSchema => Type.Object({}, { additionalProperties: value });
const popup = { event: string, class: string };

const view = record({
  event: string,
  page: string,
  title: string,
  body: string,
  speaker: Type.Optional(string),
  options: Type.Array(
    record({
      id: string,
      text: string,
      shown: Type.Boolean(),
      enabled: Type.Boolean(),
      reason: string,
      asks: Type.Boolean(),
    }),
  ),
});

const seat = record({
  generation: count,
  born: day,
  character: (characterListSchema as Type.TSchema as Type.TArray).items,
  own: mapOf(Type.Number({ minimum: -1e15, maximum: 1e15 })),
  traits: strings,
  blocked: strings,
});

const date = record({
  day,
  seat: count,
  kind: Type.Enum(['birthday', 'death', 'expiry']),
  trait: Type.Optional(string),
});

const thing = record({
  id: string,
  kind: Type.Enum([...slotKinds]),
  name: string,
  faction: text('An id.'),
  facts: Type.Optional(Type.Object({})),
  extra: record({
    dead: flag('Of a character.'),
    whereabouts: text('A settlement’s id.'),
    resources: Type.Optional(mapOf(Type.Number())),
    diseases: list(string, 'Class names.'),
    units: list(string, 'Class names.'),
  }),
});

export type State = Omit<Snapshot, 'version' | 'setup'>;

export const stateSchema = Type.Unsafe<State>(
  record({
    day: Type.Integer({ minimum: 0, maximum: 1000 * lastDay }),
    rolls: count,
    isDrawDue: Type.Boolean(),
    stopped: text('Why it cannot go on.'),
    open: Type.Optional(record({ ...popup, view })),
    popups: Type.Array(record(popup)),
    drawn: mapOf(record({ times: count, day })),
    numbers: mapOf(Type.Number()),
    texts: mapOf(string),
    objects: mapOf(string),
    classes: strings,
    words: Type.Optional(strings),
    things: Type.Array(thing),
    court: record({ seats: Type.Array(seat), calendar: Type.Array(date) }),
  }),
);

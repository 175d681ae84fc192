import Type, { type TProperties, type TSchema } from 'typebox';
import { formKinds } from './content-type.ts';
import { wordSchema } from './declared-word.ts';
import { supports } from './profile.ts';

function closed(properties: TProperties): TSchema {
  return Type.Object(properties, { additionalProperties: false });
}

function optional(properties: TProperties): TProperties {
  return Object.fromEntries(Object.entries(properties).map(([key, schema]) => [key, Type.Optional(schema)]));
}

// These names are written into script, so nothing but an identifier will do.
const identifierPattern = '^[A-Za-z_][A-Za-z0-9_]*$';
const identifier = Type.String({ pattern: identifierPattern });
const words = Type.String({ minLength: 1 });
const evidence = Type.Enum(['documented', 'observed', 'inferred']);
const anyField = Type.Ref('#/$defs/field');

function byName(schema: TSchema): TSchema {
  return Type.Record(Type.String({ pattern: identifierPattern }), schema, { additionalProperties: false });
}

function fieldOf(kinds: string[], fallback: TSchema, own: TProperties = {}): TSchema {
  return closed({
    kind: Type.Enum(kinds),
    ...optional({
      label: words,
      help: words,
      group: words,
      default: fallback,
      defaultUnpublished: Type.Boolean(),
      role: Type.Enum(['name', 'description', 'icon', 'resource', 'group', 'key']),
      inConstructor: Type.Boolean(),
      evidence,
    }),
    ...own,
  });
}

const numberOptions = optional({
  unit: words,
  scale: Type.Enum(['chance', 'fraction', 'multiplier']),
  nonNegative: Type.Boolean(),
  usual: Type.Array(Type.Number(), { minItems: 2, maxItems: 2 }),
  atMost: identifier,
  zeroIsNoLimit: Type.Boolean(),
  better: Type.Enum(['higher', 'lower']),
  stat: identifier,
});

const field = Type.Union([
  fieldOf(['int'], Type.Integer(), numberOptions),
  fieldOf(['float'], Type.Number(), numberOptions),
  fieldOf(
    ['string', 'text', 'name'],
    Type.String(),
    optional({ multiline: Type.Boolean(), suggest: Type.Array(identifier) }),
  ),
  fieldOf(['bool'], Type.Boolean()),
  fieldOf(['colour'], Type.Array(Type.Number({ minimum: 0, maximum: 1 }), { minItems: 4, maxItems: 4 })),
  fieldOf(['enum'], identifier, { enum: identifier }),
  fieldOf(['class'], identifier, { base: identifier }),
  fieldOf(['asset'], Type.Null(), { type: identifier }),
  fieldOf(['struct'], Type.Object({}), { struct: identifier }),
  fieldOf(['list', 'set'], Type.Array(Type.Unknown()), { of: anyField }),
  fieldOf(['map'], Type.Object({}), { key: anyField, of: anyField }),
]);

const method = closed({
  label: words,
  help: words,
  returns: identifier,
  parameters: Type.Array(
    closed({ name: identifier, type: identifier, ...optional({ constOptional: Type.Boolean() }) }),
  ),
  isConst: Type.Boolean(),
  starter: Type.String(),
  form: Type.Optional(Type.Enum([...formKinds])),
  undoneBy: Type.Optional(Type.String()),
  describedBy: Type.Optional(Type.String()),
  enabledBy: Type.Optional(Type.String()),
  safeDefault: Type.Optional(Type.String()),
});

const contentType = closed({
  id: Type.String({ pattern: '^[a-z]+(-[a-z]+)*$' }),
  label: words,
  plural: words,
  help: words,
  base: identifier,
  folder: identifier,
  properties: byName(anyField),
  methods: byName(method),
  evidence,
  ...optional({
    ancestors: Type.Array(identifier),
    state: byName(anyField),
    methodsUnpublished: Type.Boolean(),
    handWrittenOnly: Type.Boolean(),
  }),
});

/** The JSON Schema of a `Profile`. Ajv compiles it outside the window, whose security policy forbids that. */
export const profileSchema: object = {
  ...closed({
    contentTypes: Type.Array(contentType),
    enums: byName(
      closed({ members: Type.Array(closed({ name: identifier, evidence })), complete: Type.Boolean() }),
    ),
    structs: byName(closed({ fields: byName(anyField), complete: Type.Boolean(), evidence })),
    stats: Type.Array(closed({ name: identifier, getter: identifier, evidence })),
    gameClasses: Type.Array(closed({ name: identifier, base: identifier, evidence })),
    otherBases: Type.Array(identifier),
    words: Type.Optional(Type.Array(wordSchema)),
    eventFeatures: Type.Array(
      closed({
        id: words,
        area: words,
        label: words,
        support: Type.Enum([...supports]),
        bindings: Type.Array(identifier),
      }),
    ),
    names: byName(
      closed({
        names: Type.Array(words, { uniqueItems: true }),
        evidence,
        source: words,
        ...optional({ caveat: words }),
      }),
    ),
  }),
  $defs: { field },
};

import * as Type from 'typebox';

export const namePattern = /^[A-Za-z][A-Za-z0-9_]{0,63}$/;

/** Every key is known, so that a misspelt one is reported and not passed over. */
export function record<Properties extends Type.TProperties>(
  properties: Properties,
): Type.TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false });
}

export function name(description: string): Type.TString {
  return Type.String({ pattern: namePattern.source, description });
}

export function text(description: string): Type.TOptional<Type.TString> {
  return Type.Optional(Type.String({ description }));
}

export function flag(description: string): Type.TOptional<Type.TBoolean> {
  return Type.Optional(Type.Boolean({ description }));
}

export function whole(description: string, minimum = 0): Type.TOptional<Type.TInteger> {
  return Type.Optional(Type.Integer({ minimum, maximum: 1_000_000, description }));
}

export function choice<const Options extends string[]>(
  options: readonly [...Options],
  description: string,
): Type.TOptional<Type.TEnum<Options>> {
  return Type.Optional(Type.Enum(options, { description }));
}

export function list<Item extends Type.TSchema>(
  item: Item,
  description: string,
): Type.TOptional<Type.TArray<Item>> {
  return Type.Optional(Type.Array(item, { description }));
}

const ignoreSchema = record({
  code: Type.String({ description: 'Of a warning or a note.' }),
  name: text('In the story: the one variable, named rule, pool or option set that it holds for.'),
  reason: Type.String({ description: 'Why it does not apply. Without one, nothing is silenced.' }),
});

export const ignores = list(ignoreSchema, 'The checks that are silenced in this file.');

export type Ignore = Frozen<Type.Static<typeof ignoreSchema>>;

/** Read-only all the way down. */
export type Frozen<T> = { readonly [Key in keyof T]: Frozen<T[Key]> };

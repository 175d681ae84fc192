import { Ajv, type ValidateFunction } from 'ajv';
import Type, {
  type Static,
  type TNull,
  type TObject,
  type TProperties,
  type TSchema,
  type TUnion,
} from 'typebox';
import { encodings } from '../../shared/mod/files.ts';

const ajv = new Ajv();

export function validator<Schema extends TSchema>(schema: Schema): ValidateFunction<Static<Schema>> {
  return ajv.compile<Static<Schema>>(schema);
}

/** Says why `validate` has just refused a value. */
export function refusal(validate: ValidateFunction): string {
  return ajv.errorsText(validate.errors, { dataVar: 'request' });
}

export function exactly<Properties extends TProperties>(properties: Properties): TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false });
}

export function orNull<Schema extends TSchema>(schema: Schema): TUnion<[Schema, TNull]> {
  return Type.Union([schema, Type.Null()]);
}

export const pathSchema = Type.String({ minLength: 1, maxLength: 32_767 });

export const contentSchema = orNull(exactly({ text: Type.String(), encoding: Type.Enum([...encodings]) }));

export const draftsSchema = Type.Array(
  exactly({ path: pathSchema, base: orNull(Type.String()), content: contentSchema }),
);

export const inputsSchema = Type.Array(
  exactly({
    key: Type.String(),
    owner: orNull(exactly({ file: pathSchema, class: Type.Optional(Type.String()) })),
    value: Type.Unknown(),
  }),
);

export const bindingSetSchema = exactly({
  name: Type.String({ pattern: '\\S', maxLength: 100 }),
  bindings: Type.Record(Type.String(), Type.String()),
});

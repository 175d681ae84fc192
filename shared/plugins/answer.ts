import type { Static, TSchema } from 'typebox';
import { Check } from 'typebox/value';
import { readJson } from '../mod/studio/json-document.ts';
import { schemaFault } from '../mod/studio/schema-fault.ts';

/** What a plugin gave cannot be used. The message says why. */
export class Nonsense extends Error {}

/** `value` has been through JSON. `name` is what the message calls it. */
export function fitted<Schema extends TSchema>(schema: Schema, value: unknown, name: string): Static<Schema> {
  if (Check(schema, value)) return value;
  const document = readJson(JSON.stringify(value ?? null));
  const { message } = document.ok ? schemaFault(schema, document) : document.fault;
  throw new Nonsense(`${name}: ${message.replace(/^The file/, 'It')}`);
}

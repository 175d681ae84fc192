import { isList, isRecord, type Value, type ValueRecord } from '../../game/value.ts';
import { effectDefinitions } from './effect.ts';

interface Outline {
  readonly $ref?: string;
  readonly properties?: Readonly<Record<string, Outline>>;
  readonly required?: readonly string[];
  readonly items?: Outline;
}

function isBlank(value: Value | undefined): boolean {
  return (
    value === undefined ||
    value === '' ||
    value === false ||
    (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
  );
}

function arranged(value: Value, given: Outline): Value {
  const {
    properties,
    required = [],
    items = {},
  }: Outline = given.$ref ? Object(effectDefinitions.effect) : given;
  if (isList(value)) return value.map((item) => arranged(item, items));
  if (!isRecord(value)) return value;
  const keys = new Set([...Object.keys(properties ?? {}), ...Object.keys(value).sort()]);
  return Object.fromEntries(
    [...keys].flatMap((key) => {
      const member = value[key];
      if (member === undefined || (isBlank(member) && !required.includes(key))) return [];
      return [[key, arranged(member, properties?.[key] ?? {})]];
    }),
  );
}

/** With its keys in the schema's order and without those that say nothing, so that equal documents are equal text. */
export function ordered(document: object, schema: object): ValueRecord {
  return Object(arranged(Object(document), schema));
}

import type { JSONPath, Node } from 'jsonc-parser';
import type { TSchema } from 'typebox';
import { Errors } from 'typebox/value';
import { didYouMean, nearest } from '../../game/nearest.ts';
import type { JsonDocument, Remark } from './json-document.ts';

const kinds: Readonly<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
};

function pathOf(pointer: string): JSONPath {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) =>
    /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

/** `characters/1/stats/Tactics` gives `"Tactics" of character 2`. */
function subject(path: JSONPath, listName: string): string {
  const index = path.findIndex((step) => typeof step === 'number');
  const noun = String(path[index - 1] ?? listName)
    .replace(/ies$/, 'y')
    .replace(/s$/, '');
  const owner = `${noun} ${Number(path[index]) + 1}`;
  const last = path.at(-1);
  if (last === undefined) return 'The file';
  if (index === -1) return `"${last}"`;
  if (index === path.length - 1) return owner.charAt(0).toUpperCase() + owner.slice(1);
  return typeof last === 'number'
    ? `Entry ${last + 1} in "${path.at(-2)}" of ${owner}`
    : `"${last}" of ${owner}`;
}

function found(node: Node): string {
  if (node.type === 'array') return 'a list';
  if (node.type === 'object') return 'an object';
  return node.type === 'string' ? `the text ${JSON.stringify(node.value)}` : String(node.value);
}

/** The part of the schema that an error names, such as `#/properties/stats`. */
function schemaAt(schema: TSchema, pointer: string): Readonly<Record<string, unknown>> {
  return pathOf(pointer).reduce<Readonly<Record<string, unknown>>>(
    (within, step) => Object(within[step]),
    Object(schema),
  );
}

function strayKey(name: string, holder: string, known: readonly string[]): string {
  const near = nearest(name, known);
  const advice = near ? didYouMean(`"${near}"`) : ` The ${holder} are ${known.join(', ')}.`;
  return `${JSON.stringify(name)} is not a ${holder.replace(/s$/, '')}.${advice}`;
}

/**
 * Why a document does not fit its schema. It is interpreted, since the window may not compile. `listName` says
 * what a document that is a bare list holds.
 */
export function schemaFault(
  schema: TSchema,
  { value, nodeAt, remark }: JsonDocument,
  listName = 'entries',
): Remark {
  const [error] = Errors(schema, value);
  const path = pathOf(error?.instancePath ?? '');
  const node = nodeAt(path);
  const say = (cause: string): Remark => remark(path, `${subject(path, listName)} ${cause}.`);
  const { minimum, maximum, enum: options } = schemaAt(schema, error?.schemaPath ?? '');
  const [least, most] = [minimum, maximum].map((limit) => (typeof limit === 'number' ? limit : undefined));
  const bounded =
    least === undefined ? 'is too large' : most === undefined ? `must be at least ${least}` : undefined;
  const outOfRange = bounded ?? `must lie between ${least} and ${most}`;
  switch (error?.keyword) {
    case 'required':
      return say(`has no "${error.params.requiredProperties.join('" and no "')}"`);
    // A key that an object with `additionalProperties: false` lacks.
    case 'boolean': {
      const { properties } = schemaAt(schema, error.schemaPath.replace(/\/[^/]*$/, ''));
      return remark(
        path,
        strayKey(String(path.at(-1)), String(path.at(-2) ?? 'keys'), Object.keys(Object(properties))),
      );
    }
    case 'const':
      return say(`must be ${JSON.stringify(error.params.allowedValue)}, not ${found(node)}`);
    case 'enum':
      return say(
        `must be one of ${JSON.stringify(options).slice(1, -1).replaceAll(',', ', ')}, not ${found(node)}`,
      );
    case 'minimum':
    case 'maximum':
      return say(outOfRange);
    case 'type': {
      const wanted = String(error.params.type);
      return say(
        wanted === node.type ? outOfRange : `must be ${kinds[wanted] ?? wanted}, not ${found(node)}`,
      );
    }
    default:
      return say(error?.message ?? 'is not valid');
  }
}

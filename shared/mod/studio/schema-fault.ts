import type { JSONPath, Node } from 'jsonc-parser';
import type { TSchema } from 'typebox';
import { Errors } from 'typebox/value';
import { didYouMean, nearest, nearMiss } from '../../game/nearest.ts';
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

/** Of a longer choice, the nearest is named instead. */
const mostListed = 12;

const effectLists = ['enter', 'leave', 'otherwise'];

/** `character 2`, for the list's item at this step of the path. */
function itemAt(path: JSONPath, index: number, listName: string): string {
  const list = String(path[index - 1] ?? listName);
  const noun = effectLists.includes(list)
    ? 'effect'
    : list.replace(/ies$/, 'y').replace(/(?<=ch|ss)es$|s$/, '');
  return `${noun.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)} ${Number(path[index]) + 1}`;
}

/** `characters/1/stats/Tactics` gives `"Tactics" of character 2`. Of lists in lists, the first and last are named. */
function subject(path: JSONPath, listName: string, isRecord: boolean): string {
  const last = path.at(-1);
  const items = path.flatMap((step, i) => (typeof step === 'number' ? i : []));
  // A plain entry of an inner list is named by its key.
  const isEntry = typeof last === 'number' && items.length > 1 && !isRecord;
  const [outer, inner] = [items[0], items.at(isEntry ? -2 : -1)];
  if (last === undefined) return 'The file';
  if (outer === undefined) return `"${last}"`;
  const owner = [...new Set([inner ?? outer, outer])].map((i) => itemAt(path, i, listName)).join(' of ');
  if (isEntry) return `Entry ${last + 1} in "${path.at(-2)}" of ${owner}`;
  return typeof last === 'number' ? owner.charAt(0).toUpperCase() + owner.slice(1) : `"${last}" of ${owner}`;
}

function found(node: Node): string {
  if (node.type === 'array') return 'a list';
  if (node.type === 'object') return 'an object';
  return node.type === 'string' ? `the text ${JSON.stringify(node.value)}` : String(node.value);
}

type Outline = Readonly<Record<string, unknown>>;

function pointedAt(schema: TSchema, pointer: string): Outline {
  return pathOf(pointer).reduce<Outline>((within, step) => Object(within[step]), Object(schema));
}

/** The part of the schema for a place in the document. An error's own pointer does not follow a `$ref`. */
function schemaFor(schema: TSchema, path: JSONPath): Outline {
  return path.reduce<Outline>(({ items, properties, additionalProperties }, step) => {
    const part: Outline = Object(items ?? Object(properties)[step] ?? additionalProperties);
    return typeof part['$ref'] === 'string' ? pointedAt(schema, part['$ref']) : part;
  }, Object(schema));
}

function strayKey(path: JSONPath, listName: string, known: readonly string[]): string {
  const [name, holder = 'keys'] = [String(path.at(-1)), path.at(-2)];
  const plural = typeof holder === 'string' && holder.endsWith('s') ? holder : undefined;
  const owner = typeof holder === 'number' ? itemAt(path, path.length - 2, listName) : `"${holder}"`;
  const near = nearMiss(name, known) ?? nearest(name, known);
  const advice = near ? didYouMean(`"${near}"`) : ` The ${plural ?? 'keys'} are ${known.join(', ')}.`;
  return `${JSON.stringify(name)} is not a ${plural?.slice(0, -1) ?? `key of ${owner}`}.${advice}`;
}

/**
 * Why a document does not fit its schema. It is interpreted, since the window may not compile. `listName` says
 * what a document that is a bare list holds. With `within`, only that part of it is judged.
 */
export function schemaFault(
  schema: TSchema,
  { value, nodeAt, remark }: JsonDocument,
  listName = 'entries',
  within: JSONPath = [],
): Remark {
  const part = schemaFor(schema, within);
  const [error] = Errors(
    part,
    within.reduce((outer, step) => Object(outer)[step], value),
  );
  const path = [...within, ...pathOf(error?.instancePath ?? '')];
  const node = nodeAt(path);
  const say = (cause: string): Remark =>
    remark(path, `${subject(path, listName, node.type === 'object')} ${cause}.`);
  const {
    minimum,
    maximum,
    enum: options,
    pattern,
  } = { ...pointedAt(part, error?.schemaPath ?? ''), ...schemaFor(schema, path) };
  const [least, most] = [minimum, maximum].map((limit) => (typeof limit === 'number' ? limit : undefined));
  const bounded =
    least === undefined ? 'is too large' : most === undefined ? `must be at least ${least}` : undefined;
  const outOfRange = bounded ?? `must lie between ${least} and ${most}`;
  switch (error?.keyword) {
    case 'required':
      return say(`has no "${error.params.requiredProperties.join('" and no "')}"`);
    // A key that an object with `additionalProperties: false` lacks.
    case 'boolean': {
      const { properties } = {
        ...pointedAt(part, error.schemaPath.replace(/\/[^/]*$/, '')),
        ...schemaFor(schema, path.slice(0, -1)),
      };
      return remark(path, strayKey(path, listName, Object.keys(Object(properties))));
    }
    case 'const':
      return say(`must be ${JSON.stringify(error.params.allowedValue)}, not ${found(node)}`);
    case 'enum': {
      const names = Array.isArray(options) ? options.map(String) : [];
      const near = names.length > mostListed ? nearest(String(node.value), names) : undefined;
      if (near) return remark(path, say(`cannot be ${found(node)}`).message + didYouMean(`"${near}"`));
      return say(
        `must be one of ${JSON.stringify(options).slice(1, -1).replaceAll(',', ', ')}, not ${found(node)}`,
      );
    }
    case 'pattern':
      return say(
        String(pattern).startsWith('^[A-Za-z')
          ? `must be a name of A to Z, digits and _ that starts with a letter, not ${found(node)}`
          : `cannot be ${found(node)}`,
      );
    case 'minItems':
    case 'maxItems':
      return say(
        `must have ${error.keyword === 'minItems' ? 'at least' : 'at most'} ${error.params.limit} entries`,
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

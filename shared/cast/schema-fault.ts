import type { JSONPath, Node } from 'jsonc-parser';
import type { TSchema } from 'typebox';
import { Errors } from 'typebox/value';
import { statLimit, statNames } from './cast-schema.ts';
import type { JsonDocument, Remark } from './json-document.ts';
import { nearName } from './near-name.ts';

const kinds: Readonly<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a number',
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
function subject(path: JSONPath): string {
  const character = path.findIndex((step) => typeof step === 'number');
  const owner = `character ${Number(path[character]) + 1}`;
  const last = path.at(-1);
  if (last === undefined) return 'The file';
  if (character === -1) return `"${last}"`;
  if (character === path.length - 1) return `C${owner.slice(1)}`;
  return typeof last === 'number'
    ? `Entry ${last + 1} in "${path.at(-2)}" of ${owner}`
    : `"${last}" of ${owner}`;
}

function found(node: Node): string {
  if (node.type === 'array') return 'a list';
  if (node.type === 'object') return 'an object';
  return node.type === 'string' ? `the text ${JSON.stringify(node.value)}` : String(node.value);
}

function notAStat(name: string): string {
  const near = nearName(name, statNames);
  return `${JSON.stringify(name)} is not a stat. ${near ? `Did you mean "${near}"?` : `The stats are ${statNames.join(', ')}.`}`;
}

/** Why a document of characters does not fit its schema. It is interpreted, since the window may not compile. */
export function schemaFault(schema: TSchema, { value, nodeAt, remark }: JsonDocument): Remark {
  const [error] = Errors(schema, value);
  const path = pathOf(error?.instancePath ?? '');
  const node = nodeAt(path);
  const say = (cause: string): Remark => remark(path, `${subject(path)} ${cause}.`);
  const outOfRange = `must lie between ${-statLimit} and ${statLimit}`;
  switch (error?.keyword) {
    case 'required':
      return say(`has no "${error.params.requiredProperties.join('" and no "')}"`);
    // Of all the objects, only `stats` refuses further keys.
    case 'boolean':
      return remark(path, notAStat(String(path.at(-1))));
    case 'const':
      return say(`must be ${JSON.stringify(error.params.allowedValue)}, not ${found(node)}`);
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

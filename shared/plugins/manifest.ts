import type { JSONPath } from 'jsonc-parser';
import * as Type from 'typebox';
import { choice, flag, type Frozen, list, record, text } from '../events/schema/parts.ts';
import { type JsonDocument, readJson, type Reading, type Remark } from '../mod/studio/json-document.ts';
import { contentOf } from '../mod/studio/studio-file.ts';

/** Raised only when a plugin written for the last one would break. */
const apiVersion = 1;

export const manifestName = 'plugin.json';

/** `run` reads these itself. */
const studioOptions = ['help', 'json', 'dry-run', 'trust-plugins', 'game', 'with', 'alone'];

const namePattern = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

function name(description: string): Type.TString {
  return Type.String({ description: `${description} Of a to z, digits and hyphens.` });
}

export const severitySchema = choice(['error', 'warning', 'note'], 'By default, warning.');

const commandSchema = record({
  name: name('What follows `scriptorium run DIR`.'),
  description: text('For its help.'),
  arguments: list(
    record({
      name: name('Its key in `args`.'),
      description: text('For the help.'),
      optional: flag('Whether it may be left out.'),
      many: flag('Whether it takes all the rest, as a list.'),
    }),
    'In order.',
  ),
  options: list(
    record({
      name: name('Its key in `options`, and the flag without its `--`.'),
      description: text('For the help.'),
      value: Type.Optional(name('What the help calls its value. Without one, it is a switch.')),
    }),
    'Its flags.',
  ),
});

const schema = Type.Object(
  {
    $schema: text('For editors.'),
    version: Type.Literal(1),
    id: name('Opens the codes of its problems.'),
    api: Type.Integer({ minimum: 1, description: 'The version of the API that it is written for.' }),
    entry: Type.String({ description: 'The CommonJS file to load, from the plugin’s folder.' }),
    description: text('What it is for.'),
    needs: list(Type.String(), 'The ids of plugins that must load first.'),
    checks: list(
      record({
        name: name('Its key in `exports.checks`.'),
        severity: severitySchema,
        description: text('What it looks for.'),
      }),
      'Its checks.',
    ),
    commands: list(commandSchema, 'Its commands.'),
  },
  {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scriptorium plugin',
    additionalProperties: false,
  },
);

export const pluginFile = { path: `Studio/plugins/*/${manifestName}`, version: 1, schema };

export type PluginManifest = Frozen<Type.Static<typeof schema>>;
export type PluginCommand = Frozen<Type.Static<typeof commandSchema>>;

type Slip = readonly [JSONPath, string];

function* nameSlips(path: JSONPath, given: string): Iterable<Slip> {
  if (given.length > 64 || !namePattern.test(given))
    yield [
      path,
      `${JSON.stringify(given)} must be up to 64 of a to z, digits and hyphens, as in "house-style".`,
    ];
}

function* listSlips(path: JSONPath, items: readonly { readonly name: string }[] = []): Iterable<Slip> {
  for (const [index, item] of items.entries()) {
    yield* nameSlips([...path, index, 'name'], item.name);
    if (items.findIndex((other) => other.name === item.name) < index)
      yield [[...path, index, 'name'], `"${item.name}" is given twice. Keep one.`];
  }
}

function* commandSlips(path: JSONPath, command: PluginCommand): Iterable<Slip> {
  const { arguments: args = [], options = [] } = command;
  yield* listSlips([...path, 'arguments'], args);
  yield* listSlips([...path, 'options'], options);
  for (const [index, argument] of args.entries()) {
    const [at, before] = [[...path, 'arguments', index], args[index - 1]];
    if (before?.many) yield [at, `No argument can follow "${before.name}", which takes all the rest.`];
    if (before?.optional && !argument.optional)
      yield [at, `"${argument.name}" must be optional, since it follows an argument that is.`];
  }
  for (const [index, option] of options.entries()) {
    const at = [...path, 'options', index];
    if (option.value !== undefined) yield* nameSlips([...at, 'value'], option.value);
    if (studioOptions.includes(option.name))
      yield [at, `--${option.name} is the studio’s own flag. Choose another name.`];
  }
}

function* slips(manifest: PluginManifest): Iterable<Slip> {
  yield* nameSlips(['id'], manifest.id);
  yield* listSlips(['checks'], manifest.checks);
  yield* listSlips(['commands'], manifest.commands);
  for (const [index, command] of (manifest.commands ?? []).entries())
    yield* commandSlips(['commands', index], command);
}

/** Asked first, since a newer API may bring keys that are not known here. */
function newerApi({ value, remark }: JsonDocument): Remark | undefined {
  const { api }: { readonly api?: unknown } = Object(value);
  if (typeof api !== 'number' || api <= apiVersion) return undefined;
  const cause = `It is written for API ${api}, and this Scriptorium offers up to ${apiVersion}.`;
  return remark(['api'], `${cause} Update Scriptorium to use it.`);
}

export function readPluginManifest(
  source: string,
): Reading<{ readonly content: PluginManifest; readonly document: JsonDocument }> {
  const document = readJson(source);
  if (!document.ok) return document;
  const newer = newerApi(document);
  if (newer) return { ok: false, fault: newer };
  const reading = contentOf(pluginFile, document);
  const [slip] = reading.ok ? slips(reading.content) : [];
  return slip ? { ok: false, fault: document.remark(...slip) } : reading;
}

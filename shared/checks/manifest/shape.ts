import type { Field } from '../../game/field.ts';
import { manifestFields } from '../../game/manifest-fields.ts';
import { entry } from '../../game/profile.ts';
import { isList, isRecord, type Value } from '../../game/value.ts';
import { manifestPath } from '../../mod/files.ts';
import { readManifest } from '../../mod/manifest.ts';
import { proposeModId } from '../../mod/names.ts';
import type { Span } from '../../script/span.ts';
import { check } from '../check.ts';
import { nearMiss } from '../../game/nearest.ts';
import type { Fix } from '../problem.ts';
import { replaceSpan } from '../splices.ts';
import { onKeys, setKey } from './key-report.ts';

const missingId = onKeys(function* ({ values: { id, name }, keys }) {
  if (typeof id === 'string' && id.trim() !== '') return;
  const inOtherCase = keys.find(({ key }) => key !== 'id' && key.toLowerCase() === 'id');
  const proposal =
    typeof name === 'string' && name.trim() !== '' ? setKey('id', proposeModId(name)) : undefined;
  yield {
    key: 'id',
    message:
      id === undefined || typeof id === 'string'
        ? `${manifestPath} has no "id", which is the one key that the game requires.`
        : `"id" must be text in double quotes, but it is ${kindOf(id)}.`,
    fix: id === undefined && inOtherCase ? renameKey(inOtherCase.span, 'id') : proposal,
  };
});

export const manifestInvalid = check({
  code: 'manifest-invalid',
  severity: 'error',
  when: '`mod.json` is missing, unreadable, not strict JSON, or has no `id`.',
  fix: 'Makes an id from the name.',
  on: 'mod',
  failing: { 'mod.json': '{ "name": "Tin Mines" }' },
  passing: { 'mod.json': '{ "id": "tin_mines" }' },
  *run(mod) {
    const manifest = readManifest(mod);
    if (manifest.ok) yield* missingId(mod);
    else yield { message: manifest.message, file: manifestPath, line: manifest.line };
  },
});

export const manifestType = check({
  code: 'manifest-type',
  severity: 'error',
  when: 'A documented key holds the wrong kind of value.',
  fix: 'Converts it, or removes a `null`.',
  on: 'mod',
  failing: { 'mod.json': '{ "id": "tin", "load_order": "120", "dependencies": "copper", "author": null }' },
  passing: {
    'mod.json': '{ "id": "tin", "load_order": 120, "dependencies": ["copper"], "webui": {} }',
    'Mods/Copper/mod.json': '{ "id": "copper" }',
  },
  run: onKeys(function* ({ values }) {
    for (const [key, field] of Object.entries(manifestFields)) {
      const value = values[key];
      if (key === 'id' || value === undefined || holds(field, value)) continue;
      const stranger =
        field.kind === 'list' && isList(value) ? value.find((item) => !holds(field.of, item)) : undefined;
      const found = stranger === undefined ? `is ${kindOf(value)}` : `holds ${kindOf(stranger)}`;
      yield {
        key,
        message: `"${key}" must be ${wanted(field)}, but it ${found}.`,
        fix: convert(key, field, value),
      };
    }
  }),
});

export const manifestKey = check({
  code: 'manifest-key',
  severity: 'warning',
  when: 'A key is written twice, or is a near miss of a documented one (`loadOrder`).',
  fix: 'Renames it.',
  on: 'mod',
  failing: { 'mod.json': '{ "id": "tin", "loadOrder": 120, "dependancies": [] }' },
  passing: { 'mod.json': '{ "id": "tin", "webui": {}, "homepage": "", "game": "1.2", "authors": [] }' },
  run: onKeys(function* ({ keys, values }) {
    const seen = new Set<string>();
    // A missing id is an error of its own, with the same fix.
    const absent = Object.keys(manifestFields).filter((key) => key !== 'id' && values[key] === undefined);
    for (const { key, span } of keys) {
      if (seen.has(key)) yield { key, span, message: `"${key}" is written twice, and only one can count.` };
      seen.add(key);
      const meant = entry(manifestFields, key) || key.length < 5 ? undefined : nearMiss(key, absent);
      const field = meant === undefined ? undefined : manifestFields[meant];
      if (meant === undefined || !field || !holds(field, values[key] ?? null)) continue;
      yield {
        key,
        span,
        message: `The game does not read "${key}". Did you mean "${meant}"?`,
        fix: renameKey(span, meant),
      };
    }
  }),
});

function renameKey(span: Span, key: string): Fix {
  return { title: `Rename the key to "${key}"`, edits: [replaceSpan(manifestPath, span, `"${key}"`)] };
}

function holds(field: Field, value: Value): boolean {
  if (field.kind === 'list') return isList(value) && value.every((item) => holds(field.of, item));
  if (field.kind === 'int') return typeof value === 'number' && (value | 0) === value;
  return typeof value === 'string';
}

function wanted(field: Field): string {
  if (field.kind === 'list') return 'a list of texts, such as ["other_mod"]';
  return field.kind === 'int'
    ? 'a whole number of up to nine digits, without quotes'
    : 'text in double quotes';
}

function kindOf(value: Value): string {
  if (isList(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value === 'string') return `the text ${JSON.stringify(value)}`;
  return typeof value === 'number' ? `the number ${value}` : String(value);
}

function convert(key: string, field: Field, value: Value): Fix | undefined {
  if (value === null)
    return { title: `Remove "${key}"`, edits: [{ kind: 'set-json', file: manifestPath, key }] };
  if (field.kind === 'string' && typeof value === 'number') return setKey(key, String(value));
  if (typeof value !== 'string') return undefined;
  if (field.kind === 'list') return setKey(key, value.split(/[\s,;]+/).filter(Boolean));
  return /^\s*-?\d{1,9}\s*$/.test(value) ? setKey(key, Number(value)) : undefined;
}

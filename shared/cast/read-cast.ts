import { Check } from 'typebox/value';
import type { SourceFile } from '../mod/files.ts';
import type { Mod } from '../mod/model.ts';
import { castPath, castSchema, castVersion, characterListSchema, type Cast } from './cast-schema.ts';
import { defaultCast } from './default-cast.ts';
import { readJson, type JsonDocument, type Reading, type Remark } from './json-document.ts';
import { schemaFault } from './schema-fault.ts';

export interface CastSource {
  readonly cast: Cast;
  /** Places a remark within the list of characters. The default cast has no file, and so none. */
  readonly remark?: JsonDocument['remark'];
}

function newerFault({ value, remark }: JsonDocument): Remark | undefined {
  const version =
    typeof value === 'object' && value !== null && 'version' in value ? value.version : undefined;
  if (typeof version !== 'number' || version <= castVersion) return undefined;
  const cause = `It is in format ${version}, and this Scriptorium reads up to ${castVersion}.`;
  return remark(['version'], `${cause} Update Scriptorium to use it.`);
}

function castIn(document: JsonDocument): Reading<CastSource> {
  const newer = newerFault(document);
  if (newer) return { ok: false, fault: newer };
  if (!Check(castSchema, document.value)) return { ok: false, fault: schemaFault(castSchema, document) };
  return {
    ok: true,
    cast: document.value,
    remark: (path, message) => document.remark(['characters', ...path], message),
  };
}

export function parseCast(text: string): Reading<CastSource> {
  const document = readJson(text);
  return document.ok ? castIn(document) : document;
}

/** Reads a bare list of characters, or a whole cast file. */
export function parseCharacters(text: string): Reading<CastSource> {
  const document = readJson(text);
  if (!document.ok) return document;
  const { value, remark } = document;
  if (typeof value === 'object' && value !== null && 'version' in value) return castIn(document);
  if (!Check(characterListSchema, value))
    return { ok: false, fault: schemaFault(characterListSchema, document) };
  return { ok: true, cast: { version: castVersion, characters: value }, remark };
}

const readings = new WeakMap<SourceFile, Reading<CastSource>>();

/** The mod's own cast, or the default one where it has none. */
export function readCast(mod: Mod): Reading<CastSource> {
  const unreadable = mod.unreadable.find(({ path }) => path === castPath);
  if (unreadable) return { ok: false, fault: { line: 1, message: unreadable.reason } };
  const file = mod.files[castPath];
  if (!file) return { ok: true, cast: defaultCast };
  const reading = readings.get(file) ?? parseCast(file.text);
  readings.set(file, reading);
  return reading;
}

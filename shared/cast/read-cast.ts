import { Check } from 'typebox/value';
import type { SourceFile } from '../mod/files.ts';
import type { Mod } from '../mod/model.ts';
import { castPath, castSchema, castVersion, characterListSchema, type Cast } from './cast-schema.ts';
import { defaultCast } from './default-cast.ts';
import { readJson, type JsonDocument, type Reading } from '../mod/studio/json-document.ts';
import { contentOf } from '../mod/studio/studio-file.ts';
import { schemaFault } from '../mod/studio/schema-fault.ts';

const castFile = { path: castPath, version: castVersion, schema: castSchema };

export interface CastSource {
  readonly cast: Cast;
  /** Places a remark by its path in a whole cast file. The default cast has no file, and so none. */
  readonly remark?: JsonDocument['remark'];
  /** The file is only a list of characters. */
  readonly isBare?: boolean;
}

function castIn(document: JsonDocument): Reading<CastSource> {
  const reading = contentOf(castFile, document);
  if (!reading.ok) return reading;
  return {
    ok: true,
    cast: reading.content,
    remark: document.remark,
  };
}

export function parseCast(text: string): Reading<CastSource> {
  const document = readJson(text);
  return document.ok ? castIn(document) : document;
}

/** Reads a whole cast file, or a bare list of characters, who have the day and the factions of `world`. */
export function parseCharacters(text: string, world?: Cast): Reading<CastSource> {
  const document = readJson(text);
  if (!document.ok) return document;
  const { value, remark } = document;
  if (typeof value === 'object' && value !== null && 'version' in value) return castIn(document);
  if (!Check(characterListSchema, value))
    return { ok: false, fault: schemaFault(characterListSchema, document, 'characters') };
  return {
    ok: true,
    cast: { version: castVersion, day: world?.day, characters: value, factions: world?.factions },
    remark: (path, message) => remark(path.slice(1), message),
    isBare: true,
  };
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

import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import { studioText } from '../mod/studio/studio-file.ts';
import type { Subject } from '../rules/word.ts';
import { castPath, castSchema, keysOf, statNames, type Cast } from './cast-schema.ts';
import { readCast } from './read-cast.ts';

/** Known keys take the schema's order, so that an edit moves no other line. Unknown ones follow, as they were. */
function ordered(record: object, known: readonly string[]): object {
  const rank = (key: string): number => (known.includes(key) ? known.indexOf(key) : known.length);
  return Object.fromEntries(Object.entries(record).toSorted(([a], [b]) => rank(a) - rank(b)));
}

function orderedList(list: readonly object[] | undefined, subject: Subject): object[] | undefined {
  const keys = keysOf(subject);
  return list?.map((member) => ordered(member, keys));
}

/** `previous` is the text that this replaces, whose indent and line ends are kept. */
export function castText(cast: Cast, previous = ''): string {
  const characters = cast.characters.map((one) => ({ ...one, stats: ordered(one.stats, statNames) }));
  const lists = {
    characters: orderedList(characters, 'character'),
    factions: orderedList(cast.factions, 'faction'),
    settlements: orderedList(cast.settlements, 'settlement'),
    armies: orderedList(cast.armies, 'army'),
  };
  const document = ordered({ ...cast, ...lists }, ['$schema', ...Object.keys(castSchema.properties)]);
  return studioText(document, previous);
}

/** None where nothing changes, or where the mod's file is broken or newer: that must not be overwritten. */
export function castEdits(mod: Mod, change: (cast: Cast) => Cast): readonly Edit[] {
  const reading = readCast(mod);
  if (!reading.ok) return [];
  const previous = mod.files[castPath]?.text;
  const text = castText(change(reading.cast), previous);
  return text === castText(reading.cast, previous) ? [] : [{ kind: 'write-file', file: castPath, text }];
}

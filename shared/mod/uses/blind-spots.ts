import { storyPath } from '../../events/schema/story.ts';
import { stemOf } from '../../events/words/scope.ts';
import { isRecord, type Value } from '../../game/value.ts';
import { readBindingsFile } from '../bridge/bindings-file.ts';
import { eventSources, readStory } from '../events/sources.ts';
import type { Mod } from '../model.ts';
import { readJson, type Remark } from '../studio/json-document.ts';
import { kindOfFile } from './find-uses.ts';
import { isSpeltIn } from './in-script.ts';
import { lastWord } from './meaning.ts';
import { targetOf } from './target.ts';

/** A fault that may hide a use. */
export interface BlindSpot extends Remark {
  readonly file: string;
}

/** The newest format of sample worlds, scenarios and snapshots whose places for classes are known here. */
export const savedFormat = 1;

function studioFault(mod: Mod, file: string, text: string): Remark | undefined {
  const kind = kindOfFile(file);
  if (kind === 'event') {
    const source = eventSources(mod).find(({ path }) => path === file);
    return source && 'fault' in source ? source.fault : undefined;
  }
  const reading =
    kind === 'story' ? readStory(mod) : kind === 'binding' ? readBindingsFile(mod) : readJson(text);
  if (reading?.ok === false) return reading.fault;
  const value = reading && 'value' in reading ? (reading.value as Value) : undefined;
  const version = isRecord(value) ? value['version'] : undefined;
  return kind !== 'settings' && typeof version === 'number' && version > savedFormat
    ? { line: 1, message: `It is in format ${version}, which is newer than this Scriptorium.` }
    : undefined;
}

/** As loosely as rule text reads a name. */
function bare(text: string): string {
  return text
    .replace(/\\u(....)/g, (_all, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The files that cannot be read, and the broken ones that hold the name in any spelling. */
export function blindSpots(mod: Mod, name: string): BlindSpot[] {
  const target = targetOf(mod, name);
  const spellings = [stemOf(lastWord(name)), mod.find(name)?.label ?? ''].map(bare).filter(Boolean);
  const mayName = (text: string): boolean => spellings.some((one) => bare(text).includes(one));
  const studioFiles = Object.entries(mod.files).filter(([file]) => file.startsWith('Studio/'));
  // No event can be read in full, or written as script, without the story.
  const eventsMayName = (): boolean =>
    target.isEvent || studioFiles.some(([file, { text }]) => kindOfFile(file) === 'event' && mayName(text));
  return [
    ...mod.unreadable.map(({ path, reason }) => ({ file: path, line: 1, message: reason })),
    ...[...mod.scripts.values()].flatMap(({ path, text, faults: [fault], position }) =>
      fault && isSpeltIn(text, target)
        ? { file: path, line: position(fault.start).line, message: fault.message }
        : [],
    ),
    ...studioFiles.flatMap(([file, { text }]) => {
      const fault = studioFault(mod, file, text);
      return fault && (mayName(text) || (file === storyPath && eventsMayName())) ? { file, ...fault } : [];
    }),
  ];
}

export function blindSpotWarnings(mod: Mod, name: string): string[] {
  return blindSpots(mod, name).map(({ file, line, message }) => `${file}:${line} may hide a use. ${message}`);
}

import type { NamedEvent } from '../../events/graph.ts';
import { eventNameOf, eventSchema, eventVersion } from '../../events/schema/event.ts';
import { emptyStory, type Story, storyPath, storySchema, storyVersion } from '../../events/schema/story.ts';
import { scriptStem } from '../../events/words/scope.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import type { Mod } from '../model.ts';
import { isIdentifier } from '../names.ts';
import { perMod } from '../per-mod.ts';
import type { JsonDocument, Remark } from '../studio/json-document.ts';
import { studioReader } from '../studio/studio-file.ts';

export const eventFile = { path: 'Studio/events/*.json', version: eventVersion, schema: eventSchema };
export const storyFile = { path: storyPath, version: storyVersion, schema: storySchema };

export const readEvent = studioReader(eventFile);

export const readStory = studioReader(storyFile);

export interface SoundEvent extends NamedEvent {
  readonly path: string;
  readonly remark: JsonDocument['remark'];
}

/** It is never overwritten, and the script that it last gave is left as it is. */
export interface BrokenEvent {
  readonly name: string;
  readonly path: string;
  readonly fault: Remark;
}

export type EventSource = SoundEvent | BrokenEvent;

/** Every file under `Studio/events`, by name. */
export const eventSources: (mod: Mod) => readonly EventSource[] = perMod((mod) => {
  const paths = [...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]
    .filter(eventNameOf)
    .sort();
  const stems = new Map<string, string>();
  return paths.map((path): EventSource => {
    const name = eventNameOf(path) ?? '';
    const broken = (message: string): BrokenEvent => ({ name, path, fault: { line: 1, message } });
    if (!isIdentifier(name))
      return broken(
        'An event’s file is named after its class, and stands directly in Studio/events: use A-Z, digits and _.',
      );
    const stem = scriptStem(bridgeOf(mod), name).toLowerCase();
    if (stems.has(stem))
      return broken(
        `Its script would have the same names as that of ${stems.get(stem)}. Rename one of the two.`,
      );
    stems.set(stem, name);
    const reading = readEvent(mod, path);
    if (!reading?.ok) return reading ? { name, path, fault: reading.fault } : broken('It cannot be read.');
    return { name, path, document: reading.content, remark: reading.document.remark };
  });
});

export function findEvent(mod: Mod, name: string): EventSource | undefined {
  return eventSources(mod).find((source) => source.name === name);
}

/** Empty where the mod has none, or a broken one. */
export function storyOf(mod: Mod): Story {
  const reading = readStory(mod);
  return reading?.ok ? reading.content : emptyStory;
}

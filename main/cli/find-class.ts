import { nearMiss } from '../../shared/game/nearest.ts';
import { eventSources, findEvent, type SoundEvent } from '../../shared/mod/events/sources.ts';
import { isContent, type ContentClass, type Mod } from '../../shared/mod/model.ts';
import { unreadFiles } from '../../shared/play/saved/run-scenario.ts';
import { CommandFailure } from './failure.ts';

export function missingClass(mod: Mod, name: string): CommandFailure {
  const meant = nearMiss(
    name,
    [...eventSources(mod), ...mod.classes].map((other) => other.name),
  );
  const notes = [
    ...(meant === undefined ? [] : [`Did you mean ${meant}?`]),
    ...readingFaults(mod).map((fault) => `It may be hidden by ${fault.file}:${fault.line}: ${fault.message}`),
  ];
  return new CommandFailure('class-missing', `The mod has no class ${name}.`, { notes });
}

/** The content class that a command names, or a failure that says why there is none to work with. */
export function findClass(mod: Mod, name: string): ContentClass {
  const found = mod.find(name);
  if (!found) throw missingClass(mod, name);
  const { file, line } = found;
  const [fault] = found.faults;
  if (fault) {
    const at = mod.scriptAt(file)?.position(fault.start).line;
    throw new CommandFailure('class-broken', `${name} does not parse: ${fault.message}`, { file, line: at });
  }
  if (isContent(found)) return found;
  const bases = mod.profile.contentTypes.map(({ base }) => base).join(', ');
  throw new CommandFailure('type-unknown', `${name} derives from none of ${bases}.`, { file, line });
}

/** Undefined where no event's file has that name. Fails where the file is broken. */
export function soundEvent(mod: Mod, name: string): SoundEvent | undefined {
  const source = findEvent(mod, name);
  if (!source || 'document' in source) return source;
  const { message, line } = source.fault;
  throw new CommandFailure('event-invalid', message, { file: source.path, line });
}

export interface ReadingFault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** What kept a part of the mod from being read. */
export function readingFaults(mod: Mod): ReadingFault[] {
  const { unreadable, scripts } = mod;
  return [
    ...unreadFiles(mod).filter(({ file }) => !unreadable.some(({ path }) => path === file)),
    ...unreadable.map(({ path, reason }) => ({ file: path, line: 1, message: reason })),
    ...[...scripts.values()].flatMap(({ path, faults, position }) =>
      faults.map(({ start, message }) => ({ file: path, line: position(start).line, message })),
    ),
  ];
}

import { eventNameOf } from '../events/schema/event.ts';
import { type EventSource, findEvent } from '../mod/events/sources.ts';
import type { Mod } from '../mod/model.ts';
import { sourceNamedIn } from '../rules/generated.ts';

/** The event that a script was generated from, if the mod still has it. */
export function eventOfScript(mod: Mod, file: string): EventSource | undefined {
  const name = eventNameOf(sourceNamedIn(mod.scripts.get(file)?.text ?? '') ?? '');
  return name === undefined ? undefined : findEvent(mod, name);
}

/** The event of this name, or the one whose script holds a class of this name. */
export function eventBehind(mod: Mod, className: string): EventSource | undefined {
  return findEvent(mod, className) ?? eventOfScript(mod, mod.find(className)?.file ?? '');
}

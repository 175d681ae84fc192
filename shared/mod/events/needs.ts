import { eventNameOf } from '../../events/schema/event.ts';
import { holesLacking } from '../../events/script/classes.ts';
import { callsIn } from '../../rules/forms/guard.ts';
import { eventScaffold } from '../../rules/scaffolds.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import type { Mod } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { eventsOf } from './built.ts';
import { outputsOf } from './outputs.ts';

export interface EventUse {
  readonly event: string;
  /** Its source or, where that is gone, its script. */
  readonly file: string;
}

/** By binding, the events that do nothing in the game without it. */
export const eventsNeeding: (mod: Mod) => ReadonlyMap<string, readonly EventUse[]> = perMod((mod) => {
  const uses = new Map<string, EventUse[]>();
  for (const { path, source, state } of outputsOf(mod)) {
    const event = eventNameOf(source);
    if (event === undefined) continue;
    const needs =
      state === 'kept'
        ? callsIn(mod.files[path]?.text ?? '', bridgeOf(mod).namespace, bridgeOf(mod).bindings)
        : (eventsOf(mod).built.find(({ name }) => name === event)?.needs ?? []);
    for (const name of needs)
      uses.set(name, [...(uses.get(name) ?? []), { event, file: state === 'kept' ? path : source }]);
  }
  return uses;
});

/** By hole, the events that need it of the Event scaffold, and that the bound one does not give it. */
export function holesWanted(mod: Mod): ReadonlyMap<string, readonly string[]> {
  const template = bridgeOf(mod).supplied[eventScaffold.name] ?? '';
  const holes = new Map<string, string[]>();
  for (const { name, logic } of eventsOf(mod).built)
    for (const hole of holesLacking(logic, template)) holes.set(hole, [...(holes.get(hole) ?? []), name]);
  return holes;
}

import { castText } from '../../cast/write-cast.ts';
import type { Cast } from '../../cast/cast-schema.ts';
import type { Mod } from '../../mod/model.ts';
import type { JsonDocument } from '../../mod/studio/json-document.ts';
import { defaultAssumptions } from '../../simulation/assumptions.ts';
import type { Origin } from '../playthrough.ts';
import { defaultPlayAssumptions, type Setup, setupFault } from '../setup.ts';
import { type Snapshot, snapshotVersion } from '../snapshot.ts';
import { type Outcome, worldFor } from './make-setup.ts';
import { type Start, type State, unusedAtCourt } from './start-schema.ts';
import { stateFault } from './state-fault.ts';

export interface SavedOrigin {
  readonly start: Start;
  readonly state?: State | undefined;
}

function startOf({ seed, ruler, faction, mods, assumptions, court, world }: Setup): Start {
  const used = Object.entries({ ...defaultAssumptions, ...court }).filter(
    ([name]) => !unusedAtCourt.includes(name),
  );
  return {
    seed,
    ruler,
    faction,
    mods,
    assumptions: { ...defaultPlayAssumptions, ...assumptions },
    court: Object.fromEntries(used),
    world: JSON.parse(castText(world)) as Cast,
  };
}

function sorted<T>(map: Readonly<Record<string, T>>): Record<string, T> {
  return Object.fromEntries(Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function stateOf(snapshot: Snapshot): State {
  const { day, rolls, isDrawDue, stopped, open, popups, classes, words, things, court } = snapshot;
  return {
    day,
    rolls,
    isDrawDue,
    stopped,
    open,
    popups,
    drawn: sorted(snapshot.drawn),
    numbers: sorted(snapshot.numbers),
    texts: sorted(snapshot.texts),
    objects: sorted(snapshot.objects),
    classes,
    words,
    things,
    court,
  };
}

/** As a file holds it, in a fixed order. */
export function savedOrigin(origin: Origin): SavedOrigin {
  return 'rolls' in origin
    ? { start: startOf(origin.setup), state: stateOf(origin) }
    : { start: startOf(origin) };
}

/** What it gives can be played from. `remark` places a fault in `file`. */
export function originIn(
  mod: Mod,
  { start, state }: SavedOrigin,
  file: string,
  remark: JsonDocument['remark'],
): Outcome<{ readonly origin: Origin }> {
  const refuse = (...fault: Parameters<typeof remark>): Outcome<never> => ({
    ok: false,
    fault: { file, ...remark(...fault) },
  });
  const { preset, world, seed = 1, ruler, faction, mods } = start;
  if (!preset === !world)
    return refuse(['start'], `"start" must have either a "world" or a "preset"${world ? ', not both' : ''}.`);
  const chosen = world ? { ok: true as const, world } : worldFor(mod, preset === 'own' ? undefined : preset);
  if (!chosen.ok) return chosen;
  const setup: Setup = {
    seed,
    world: chosen.world,
    ruler,
    faction,
    mods,
    assumptions: { ...defaultPlayAssumptions, ...start.assumptions },
    court: { ...defaultAssumptions, ...start.court },
  };
  const unfit = setupFault(setup);
  if (unfit !== undefined) return refuse(['start'], unfit);
  if (!state) return { ok: true, origin: setup };
  const damage = stateFault(mod, setup, state);
  return damage
    ? refuse(['state', ...damage.path], damage.cause)
    : { ok: true, origin: { version: snapshotVersion, setup, ...state } };
}

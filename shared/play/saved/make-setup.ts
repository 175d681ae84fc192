import { type Cast, castPath, castVersion } from '../../cast/cast-schema.ts';
import { presets } from '../../cast/presets/presets.ts';
import { readCast } from '../../cast/read-cast.ts';
import type { Mod } from '../../mod/model.ts';
import { readAssumptions, simulationFile } from '../../simulation/assumptions-file.ts';
import { type Setup, setupFault } from '../setup.ts';
import { playFile, readPlayAssumptions } from './play-file.ts';

/** It has a place where a file is at fault, and none where a choice is. */
export interface PlayFault {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

export type Outcome<T> = ({ readonly ok: true } & T) | { readonly ok: false; readonly fault: PlayFault };

export interface SetupChoice {
  /** A preset's id. The mod's own sample world if left out. */
  readonly preset?: string | undefined;
  readonly ruler?: string | undefined;
  readonly faction?: string | undefined;
  /** 1 if left out. */
  readonly seed?: number | undefined;
}

export const presetIds = presets.map(({ id }) => id);

export function worldFor(mod: Mod, preset: string | undefined): Outcome<{ readonly world: Cast }> {
  if (preset === undefined) {
    const own = readCast(mod);
    return own.ok ? { ok: true, world: own.cast } : { ok: false, fault: { file: castPath, ...own.fault } };
  }
  const found = presets.find(({ id }) => id === preset);
  const message = `There is no preset “${preset}”. The presets are ${presetIds.join(', ')}.`;
  return found
    ? { ok: true, world: { version: castVersion, ...found.world } }
    : { ok: false, fault: { message } };
}

/** With the mod's own assumptions. What it gives has passed `setupFault`. */
export function setupFor(mod: Mod, choice: SetupChoice = {}): Outcome<{ readonly setup: Setup }> {
  const { preset, ruler, faction, seed = 1 } = choice;
  const [world, play, court] = [worldFor(mod, preset), readPlayAssumptions(mod), readAssumptions(mod)];
  if (!world.ok) return world;
  if (!play.ok) return { ok: false, fault: { file: playFile.path, ...play.fault } };
  if (!court.ok) return { ok: false, fault: { file: simulationFile.path, ...court.fault } };
  const { assumptions, mods } = play;
  const setup = { seed, world: world.world, faction, ruler, mods, assumptions, court: court.assumptions };
  const message = setupFault(setup);
  return message === undefined ? { ok: true, setup } : { ok: false, fault: { message } };
}

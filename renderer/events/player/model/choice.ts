import type { Cast } from '../../../../shared/cast/cast-schema.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import { type Outcome, type SetupChoice, setupFor } from '../../../../shared/play/saved/make-setup.ts';
import type { Setup } from '../../../../shared/play/setup.ts';
import { readWhole } from '../../../../shared/simulation/assumptions.ts';

export interface Choice extends SetupChoice {
  /** The player's treasury at the start, in place of the world's. */
  readonly gold?: number | undefined;
}

function withGold({ world, faction, ruler }: Setup, treasury: number): Cast {
  const factions = world.factions?.length ? world.factions : [{ name: 'The Realm' }];
  const wanted = faction ?? world.characters.find(({ name }) => name === ruler)?.faction;
  const player = factions.find(({ name }) => name === wanted) ?? factions[0];
  return { ...world, factions: factions.map((one) => (one === player ? { ...one, treasury } : one)) };
}

export function chosenSetup(mod: Mod, choice: Choice): Outcome<{ readonly setup: Setup }> {
  const made = setupFor(mod, choice);
  if (!made.ok || choice.gold === undefined) return made;
  return { ok: true, setup: { ...made.setup, world: withGold(made.setup, choice.gold) } };
}

export function wholeIn(typed: string, { least, most }: { least: number; most: number }): number | undefined {
  const value = readWhole({ least, most }, typed);
  return typeof value === 'number' ? value : undefined;
}

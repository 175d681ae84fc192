import type { Cast } from '../../../../shared/cast/cast-schema.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import { Playthrough } from '../../../../shared/play/playthrough.ts';
import { type Outcome, type SetupChoice, setupFor } from '../../../../shared/play/saved/make-setup.ts';
import type { Setup } from '../../../../shared/play/setup.ts';

export interface Choice extends SetupChoice {
  /** The player's treasury at the start, in place of the world's. */
  readonly gold?: number | undefined;
}

/** The opened world says which faction is played, and makes one up where the cast has none. */
function withGold(mod: Mod, setup: Setup, treasury: number): Cast {
  const { factions, player } = new Playthrough(mod, setup).play.world;
  const members = factions.map((faction, i) => ({
    ...(setup.world.factions?.[i] ?? { name: faction.name }),
    ...(faction === player && { treasury }),
  }));
  return { ...setup.world, factions: members };
}

export function chosenSetup(mod: Mod, choice: Choice): Outcome<{ readonly setup: Setup }> {
  const made = setupFor(mod, choice);
  if (!made.ok || choice.gold === undefined) return made;
  return { ok: true, setup: { ...made.setup, world: withGold(mod, made.setup, choice.gold) } };
}

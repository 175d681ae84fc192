import type { happeningKinds } from '../../../../shared/play/inputs.ts';
import { isList } from '../../../../shared/game/value.ts';
import { plain } from '../../../../shared/play/effects.ts';
import type { Play } from '../../../../shared/play/state.ts';
import { factOf } from '../../../../shared/play/thing.ts';

export type HappeningKind = (typeof happeningKinds)[number];

export const happeningLabels: Readonly<Record<HappeningKind, { action: string; what: string; who: string }>> =
  {
    outbreak: { action: 'Start an outbreak', what: 'Disease', who: 'Settlement' },
    build: { action: 'Build a building', what: 'Building', who: 'Settlement' },
    give_trait: { action: 'Give a trait', what: 'Trait', who: 'Character' },
    take_trait: { action: 'Take a trait away', what: 'Trait', who: 'Character' },
  };

/** The mod's own classes, and the game's that one of its events waits for. */
export function classesFor({ program, world }: Play, kind: HappeningKind): string[] {
  if (kind === 'give_trait' || kind === 'take_trait') return world.court.traits.map(({ name }) => name);
  const [base, on] = kind === 'build' ? ['UBuilding', 'built'] : ['UDisease', 'outbreak'];
  const awaited = program.events.flatMap(
    ({ document: { trigger } }) => (trigger?.on === on && trigger.class) || [],
  );
  return [...new Set([...awaited, ...program.realm.classesOf(base).map(({ name }) => name)])];
}

/** Whom it would change, the player's own first. */
export function targetsFor({ world }: Play, kind: HappeningKind, className: string): string[] {
  const things =
    kind === 'build' || kind === 'outbreak'
      ? world.settlements
      : world.characters.filter((character) => {
          const traits = plain(factOf(character, 'traits'));
          return (
            !character.extra.dead &&
            (isList(traits) && traits.includes(className)) === (kind === 'take_trait')
          );
        });
  const ordered = things.toSorted(
    (a, b) => Number(b.faction === world.player) - Number(a.faction === world.player),
  );
  return [...new Set(ordered.map(({ name }) => name))];
}

import { choose } from '../play/director.ts';
import type { Memory } from '../play/memory.ts';
import { resumePlay, snapshotOf } from '../play/snapshot.ts';
import type { Play } from '../play/state.ts';
import type { PopupView } from '../play/trace.ts';
import { Overlay } from './overlay.ts';

export function openOptions({ options }: PopupView): string[] {
  return options.filter(({ enabled }) => enabled).map(({ id }) => id);
}

/** Where an option asks for a name, every policy types the same. */
export function answer(play: Play, option: string): void {
  choose(play, option, typedName);
}

export const typedName = 'Sample';

/**
 * Gives copies of the game, each with one option taken, in which nothing is noted. They hold until the game moves on.
 * They have no draw, so that no unrelated event blurs what an option did.
 */
export function forksOf(play: Play, rolls = play.rolls): (option: string) => Play {
  const { mod, setup, memory, world } = play;
  // What script remembers grows with every event, so it is not copied. The dead are, since it may name them.
  const snapshot = snapshotOf({
    ...play,
    rolls,
    isDrawDue: false,
    setup: { ...setup, assumptions: { ...setup.assumptions, drawDays: 0 } },
    memory: { numbers: new Map(), texts: new Map(), objects: world.byId },
  });
  return (option) => {
    const fork = resumePlay(mod, snapshot, { isDetailed: false, onEntry: () => undefined });
    const shared: Memory = {
      numbers: new Overlay((key) => memory.numbers.get(key)),
      texts: new Overlay((key) => memory.texts.get(key)),
      objects: new Overlay((key) => fork.world.byId.get(memory.objects.get(key)?.id ?? '')),
    };
    answer(Object.assign(fork, { memory: shared }), option);
    return fork;
  };
}

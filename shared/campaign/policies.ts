import type { Play } from '../play/state.ts';
import { die, keyOfName, keyWith, wholeBetween } from '../simulation/dice.ts';
import { forksOf } from './fork.ts';
import { measureOf } from './measures.ts';
import type { BatchSettings, PolicyId } from './settings.ts';

/** Picks one of the open options, of which there is at least one. Where it cannot, it says why. */
export type Chooser = (play: Play, open: readonly string[]) => string | { readonly unknown: string };

interface Policy {
  readonly label: string;
  /** The options that it likes equally. Its dice pick among them. */
  readonly favourites: (
    play: Play,
    open: readonly string[],
    settings: BatchSettings,
    share: number,
  ) => readonly string[] | { readonly unknown: string };
}

export const policies: Readonly<Record<PolicyId, Policy>> = {
  random: { label: 'At random', favourites: (_play, open) => open },
  first: { label: 'The first open option', favourites: (_play, open) => open.slice(0, 1) },
  last: { label: 'The last open option', favourites: (_play, open) => open.slice(-1) },
  greedy: {
    label: 'Greedily',
    favourites(play, open, { measure }, share) {
      const { score, label } = measureOf(play.mod, measure);
      // It guesses with rolls that the game will never reach, as a player cannot see the dice to come.
      const rolls = 2 ** 30 + Math.floor(share * 2 ** 29);
      const forks = open.map(forksOf(play, rolls));
      const stopped = forks.find((fork) => fork.stopped !== undefined)?.stopped;
      if (stopped !== undefined) return { unknown: `The greedy policy could not try an option. ${stopped}` };
      const scores = forks.map(score);
      const best = Math.max(...scores);
      return Number.isNaN(best)
        ? { unknown: `The greedy policy cannot choose, as its measure is unknown: ${label}.` }
        : open.filter((_option, i) => scores[i] === best);
    },
  },
};

const diceKey = keyOfName('policy');

/** Its dice are its own, so no policy moves the game's rolls but by what it chooses. */
export function chooserOf(settings: BatchSettings, seed: number): Chooser {
  const [key, { favourites }] = [keyWith(diceKey, seed), policies[settings.policy]];
  let choices = 0;
  return (play, open) => {
    choices++;
    const liked = open.length === 1 ? open : favourites(play, open, settings, die(key, -choices));
    return 'unknown' in liked ? liked : (liked[wholeBetween(die(key, choices), 0, liked.length - 1)] ?? '');
  };
}

import type { Mod } from '../mod/model.ts';
import { acting } from './director.ts';
import { applyInput, type Input } from './inputs.ts';
import { openPlay } from './open-play.ts';
import type { Setup } from './setup.ts';
import { resumePlay, type Snapshot } from './snapshot.ts';
import type { Play } from './state.ts';
import type { Entry } from './trace.ts';

/** Where a playthrough starts. A setup must have passed `setupFault`. */
export type Origin = Setup | Snapshot;

/** An input, and all that followed from it. */
export interface Turn {
  readonly input: Input;
  readonly entries: readonly Entry[];
}

/** A game with its history. To step back, or to follow an edit, make another from the same origin and inputs. */
export class Playthrough {
  readonly play: Play;
  readonly turns: Turn[] = [];
  private entries: Entry[] = [];

  constructor(
    mod: Mod,
    readonly origin: Origin,
  ) {
    const listening = { isDetailed: true, onEntry: (entry: Entry) => void this.entries.push(entry) };
    this.play = 'rolls' in origin ? resumePlay(mod, origin, listening) : openPlay(mod, origin, listening);
    // A snapshot's open popup may be gone, with others waiting behind it.
    acting(this.play, () => undefined);
  }

  get inputs(): Input[] {
    return this.turns.map(({ input }) => input);
  }

  get trace(): Entry[] {
    return this.turns.flatMap(({ entries }) => entries);
  }

  /** Gives why it could not be done, if it could not. A choice is recorded with the page that it was made on. */
  do(input: Input): string | undefined {
    const { open, rolls } = this.play;
    const entries: Entry[] = (this.entries = []);
    const fault = applyInput(this.play, input);
    // Looking for someone to fill a slot may have rolled the dice.
    if (fault !== undefined) this.play.rolls = rolls;
    else
      this.turns.push({
        input:
          input.do === 'choose' && open ? { ...input, page: `${open.view.event}/${open.view.page}` } : input,
        entries,
      });
    return fault;
  }
}

export interface Replay {
  readonly playthrough: Playthrough;
  /** The first input that no longer fits. Those before it have been done. */
  readonly diverged?: { readonly index: number; readonly reason: string };
}

export function replay(mod: Mod, origin: Origin, inputs: readonly Input[]): Replay {
  const playthrough = new Playthrough(mod, origin);
  for (const [index, input] of inputs.entries()) {
    const reason = playthrough.do(input);
    if (reason !== undefined) return { playthrough, diverged: { index, reason } };
  }
  return { playthrough };
}

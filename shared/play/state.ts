import type { Popup } from '../events/script/logic.ts';
import type { BuiltEvent } from '../events/build.ts';
import type { payloads } from '../events/script/triggers.ts';
import type { Mod } from '../mod/model.ts';
import type { Memory } from './memory.ts';
import type { StoryProgram } from './program.ts';
import type { Setup } from './setup.ts';
import type { Thing } from './thing.ts';
import type { Happening, PopupView, Refusal } from './trace.ts';
import type { World } from './world.ts';

/** Something that the game has yet to tell the script of. */
export interface News {
  readonly topic: keyof typeof payloads;
  readonly about: Thing;
  readonly class: string;
}

export interface Queued {
  readonly event: BuiltEvent;
  readonly popup: Popup;
}

/** One game in progress. Only this folder changes it. */
export interface Play {
  readonly mod: Mod;
  readonly program: StoryProgram;
  readonly setup: Setup;
  readonly world: World;
  readonly memory: Memory;
  day: number;
  /** How many times the dice have been rolled. The next roll follows from that and the seed. */
  rolls: number;
  /** The game's own count of each event that it has drawn. */
  readonly drawn: Map<string, { readonly times: number; readonly day: number }>;
  /** Today's draw is still to come, once the popups are answered. */
  isDrawDue: boolean;
  readonly news: News[];
  /** The popups that wait for their turn. */
  readonly popups: Queued[];
  /** While there is one, the clock stands still. */
  open: (Queued & { readonly view: PopupView }) | undefined;
  /** Why it cannot go on. */
  stopped: string | undefined;
  /** The last time that each event was asked and did not fire. */
  readonly refusals: Map<string, Refusal>;
  /** Today's pages, as `event/page`, by which a loop is shown. */
  readonly steps: string[];
  /** For the script call in hand: what the player typed, and whether it has closed its own popup. */
  readonly hand: { typed: string; closed: boolean };
  /** Whether changes, variables and reasons are noted too, which a batch of campaigns has no use for. */
  readonly isDetailed: boolean;
  readonly note: (happening: Happening) => void;
}

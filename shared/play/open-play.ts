import { type Datum, Unknown } from '../engine/data.ts';
import type { Surroundings } from '../engine/surroundings.ts';
import { seasonOf } from '../game/calendar.ts';
import { eventsOf } from '../mod/events/built.ts';
import type { Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { keyOfName, keyWith } from '../simulation/dice.ts';
import type { SavedCourt } from '../simulation/saved-court.ts';
import { answersIn } from './answers.ts';
import { plain } from './effects.ts';
import { programOf } from './program.ts';
import type { Setup } from './setup.ts';
import type { Play } from './state.ts';
import { factOf, type Thing } from './thing.ts';
import type { Entry } from './trace.ts';
import { watcherOf } from './watching.ts';
import { World } from './world.ts';

const diceKey = keyOfName('events');

/** The nth roll of a playthrough. It has 24 bits, so that the game's 32-bit roll holds it exactly. */
export function rollAt(seed: number, nth: number): number {
  return (keyWith(keyWith(diceKey, seed), nth) >>> 8) / 2 ** 24;
}

export function roll(play: Play): number {
  return rollAt(play.setup.seed, play.rolls++);
}

const surroundings = new WeakMap<Play, Surroundings>();

export function surroundingsOf(play: Play): Surroundings {
  const known = surroundings.get(play);
  if (known) return known;
  const answerTo = answersIn(play.mod);
  const made: Surroundings = {
    roll: () => roll(play),
    below: (odds) => roll(play) < odds,
    fact: (name) => (name === 'day' ? play.day : seasonOf(play.day)),
    ask: (binding, args) => {
      const answer = answerTo.get(binding);
      if (!answer) throw new Unknown(`The preview cannot run ${binding}.`);
      return answer(play, args[0] ?? null, args[1] ?? null, args[2] ?? null) ?? null;
    },
    watch: watcherOf(play, () => surroundingsOf(play)),
  };
  surroundings.set(play, made);
  return made;
}

/** Calls a function of the events' script, as the game would. */
export function callScript(play: Play, name: string, ...args: Datum[]): Datum {
  return play.program.call(name, surroundingsOf(play), ...args);
}

export interface Listening {
  readonly onEntry: (entry: Entry) => void;
  readonly isDetailed: boolean;
}

const namedTraits = perMod(
  (mod) => new Set(eventsOf(mod).uses.flatMap(({ base, name }) => (base === 'UTrait' ? name : []))),
);

/** A game on the evening of its first day, when nothing has happened yet. `setupFault` must have found nothing. */
export function openPlay(
  mod: Mod,
  setup: Setup,
  { onEntry, isDetailed }: Listening,
  resumed?: { readonly day: number; readonly court: SavedCourt },
): Play {
  const day = resumed?.day ?? setup.world.day ?? 0;
  const onTrait = (about: Thing, trait: string, isHeld: boolean): void => {
    play.news.push({ topic: isHeld ? 'trait_gained' : 'trait_lost', about, class: trait });
    if (!isDetailed) return;
    const after = plain(factOf(about, 'traits'));
    const others = (Array.isArray(after) ? after : []).filter((name) => name !== trait);
    play.note({
      kind: 'change',
      who: about.name,
      what: 'Traits',
      before: isHeld ? others : [...others, trait],
      after,
    });
  };
  const play: Play = {
    mod,
    program: programOf(mod),
    setup,
    world: new World(mod, setup, {
      // Nobody ages in a court that is not living, so its own clock never moves.
      day: (setup.assumptions.living ? day : (setup.world.day ?? 0)) + 1,
      others: [...namedTraits(mod), ...(resumed?.court.seats.flatMap(({ traits }) => traits) ?? [])],
      saved: resumed?.court,
      onTrait,
      onDeath: ({ name }, heir) => play.note({ kind: 'death', who: name, heir: heir.name }),
    }),
    memory: { numbers: new Map(), texts: new Map(), objects: new Map() },
    day,
    rolls: 0,
    drawn: new Map(),
    isDrawDue: false,
    news: [],
    popups: [],
    open: undefined,
    stopped: undefined,
    refusals: new Map(),
    steps: [],
    hand: { typed: '', closed: false },
    isDetailed,
    note: (happening) => onEntry({ day: play.day, ...happening }),
  };
  return play;
}

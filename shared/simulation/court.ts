import type { Character } from '../cast/cast-schema.ts';
import type { Setting } from '../cast/setting.ts';
import type { Cell, Datum, Instance } from '../engine/data.ts';
import type { Mod } from '../mod/model.ts';
import type { Agenda } from './agenda.ts';
import type { CourtAssumptions } from './assumptions.ts';
import type { Bonuses } from './bonuses.ts';
import type { CalendarQueue } from './calendar-queue.ts';
import type { Chronicle, Life } from './chronicle.ts';
import type { Concerns } from './concerns.ts';
import type { Doubts } from './doubts.ts';
import type { Moment } from './moment.ts';
import type { Quantity } from './quantities.ts';
import type { CourtTrait } from './traits.ts';

/** How a courtier stands with a trait. `blocked` is one spell of qualifying while a rival is held. */
export const [lacks, holds, blocked] = [0, 1, 2];

export interface Holding {
  readonly trait: CourtTrait;
}

/** A living character. */
export interface Courtier {
  /** Their place in the court, which a successor takes over. */
  readonly seat: number;
  readonly generation: number;
  /** Of all their dice. */
  readonly key: number;
  /** As they arrived, but for a new religion or culture. */
  character: Character;
  readonly life: Life;
  /** What rules run on. Its slots are kept up to date in place. */
  readonly instance: Instance;
  /** Within the instance: where each quantity is, the age, and the names of their traits. */
  readonly cells: readonly Cell[];
  readonly age: Cell;
  readonly traitNames: Datum[];
  /** Each quantity before bonuses. Drift, Apply and Remove change these. */
  readonly own: number[];
  /** With bonuses, or NaN where one is unknown. */
  readonly totals: number[];
  religion: Bonuses;
  readonly holdings: Holding[];
  /** By trait. */
  readonly standing: Uint8Array;
}

export type Happening =
  | { readonly kind: 'birthday' | 'death'; readonly courtier: Courtier }
  | { readonly kind: 'expiry'; readonly courtier: Courtier; readonly holding: Holding };

/** Whoever must hear of changes as they happen, such as a mod's events. */
export interface Witness {
  /** `heirTo` has just died. */
  readonly seated: (courtier: Courtier, heirTo: Courtier | undefined) => void;
  /** Not for the traits that someone arrives with. */
  readonly traitChanged: (courtier: Courtier, trait: string, isHeld: boolean) => void;
}

/** A court between two days. Change a courtier only through `changes.ts`, which tells the agenda. */
export interface Court {
  /** The next day to be lived. */
  day: number;
  /** How many times a gain or loss rule has been run. */
  asked: number;
  readonly mod: Mod;
  readonly assumptions: CourtAssumptions;
  readonly setting: Setting;
  /** Asks every rule at every tick, needed or not. The result is the same, which is what it is there to show. */
  readonly plain: boolean;
  readonly quantities: readonly Quantity[];
  /** By name. */
  readonly traits: readonly CourtTrait[];
  readonly rivals: readonly ReadonlySet<CourtTrait>[];
  readonly concerns: Concerns;
  readonly religions: Map<string, Bonuses>;
  /** By seat. */
  readonly courtiers: Courtier[];
  /** How many hold each trait. */
  readonly holders: Int32Array;
  readonly agenda: Agenda;
  readonly happenings: CalendarQueue<Happening>;
  readonly moment: Moment;
  readonly chronicle: Chronicle;
  readonly doubts: Doubts;
  readonly witness: Witness | undefined;
}

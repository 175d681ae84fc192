import { daysInYear } from '../game/calendar.ts';

export const causes = ['born', 'inherited', 'gained', 'lost', 'expired', 'blocked', 'replaced'] as const;

export type Cause = (typeof causes)[number];

export const causeWording: Readonly<Record<Cause, string>> = {
  born: 'Born with',
  inherited: 'Inherited',
  gained: 'Gained',
  lost: 'Lost',
  expired: 'Expired',
  blocked: 'Blocked',
  replaced: 'Replaced',
};

/** What is kept of a character, dead or alive. */
export interface Life {
  /** Counts from 0, in order of arrival. */
  readonly id: number;
  readonly name: string;
  readonly arrived: number;
  /** The day of their birth, which is before day 0 for most. */
  readonly born: number;
  readonly parents: readonly number[];
  died: number | undefined;
  successor: number | undefined;
  /** Packed, each into one number. */
  readonly entries: number[];
  /** How many more there were. */
  omitted: number;
}

export interface Entry {
  readonly day: number;
  readonly cause: Cause;
  readonly trait: number;
  /** The trait that blocked or replaced it. */
  readonly rival: number | undefined;
}

/** About 50 MB. A trait that flickers would otherwise add an entry a day for everyone. */
const entriesInAll = 6_000_000;
const mostEntriesInLife = 2000;

/** Who lived, and what came and went. */
export class Chronicle {
  readonly lives: Life[] = [];
  private readonly counts: Float64Array;
  private readonly entriesInLife: number;

  constructor(
    private readonly traits: number,
    expectedLives: number,
  ) {
    this.counts = new Float64Array(traits * causes.length);
    this.entriesInLife = Math.min(mostEntriesInLife, Math.ceil(entriesInAll / expectedLives));
  }

  begin(life: Pick<Life, 'name' | 'arrived' | 'born' | 'parents'>): Life {
    const { name, arrived, born, parents } = life;
    const id = this.lives.length;
    return (this.lives[id] = {
      id,
      name,
      arrived,
      born,
      parents,
      died: undefined,
      successor: undefined,
      entries: [],
      omitted: 0,
    });
  }

  note(life: Life, day: number, cause: Cause, trait: number, rival = trait): void {
    const kind = trait * causes.length + causes.indexOf(cause);
    this.counts[kind] = (this.counts[kind] ?? 0) + 1;
    if (life.entries.length >= this.entriesInLife) life.omitted++;
    else life.entries.push((day * this.traits + rival) * this.counts.length + kind);
  }

  entriesOf(life: Life): readonly Entry[] {
    return life.entries.map((packed) => {
      const [kind, rest] = [packed % this.counts.length, Math.floor(packed / this.counts.length)];
      const [trait, rival] = [Math.floor(kind / causes.length), rest % this.traits];
      return {
        day: Math.floor(rest / this.traits),
        cause: causes[kind % causes.length] ?? 'gained',
        trait,
        rival: rival === trait ? undefined : rival,
      };
    });
  }

  countsOf(trait: number): Readonly<Record<Cause, number>> {
    const counts = causes.map((cause, i) => [cause, this.counts[trait * causes.length + i] ?? 0]);
    return Object.fromEntries(counts) as Record<Cause, number>;
  }
}

export function ageOn(day: number, { born }: Life): number {
  return Math.floor((day - born) / daysInYear);
}

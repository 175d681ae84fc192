/** Something that could not be run or worked out. The figures of its trait are then not to be trusted. */
export interface Doubt {
  readonly class: string;
  /** A method or a property. */
  readonly member: string;
  readonly reason: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  /** What the simulation did instead. */
  readonly instead: string;
  /** For a method that failed while it ran: when it first did, and for how many characters. */
  readonly firstDay?: number;
  readonly characters?: number;
}

interface Sighting {
  readonly doubt: Doubt;
  /** For each seat, the last character who was counted, plus 1. */
  readonly counted: Int32Array;
  characters: number;
}

/** Each doubt once, however often it comes up. */
export class Doubts {
  private readonly standing: Doubt[] = [];
  private readonly sightings = new Map<string, Sighting>();

  constructor(private readonly seats: number) {}

  add(doubt: Doubt): void {
    this.standing.push(doubt);
  }

  sight(key: string, seat: number, id: number, describe: () => Doubt): void {
    let sighting = this.sightings.get(key);
    if (!sighting) {
      sighting = { doubt: describe(), counted: new Int32Array(this.seats), characters: 0 };
      this.sightings.set(key, sighting);
    }
    if (sighting.counted[seat] !== id + 1) sighting.characters++;
    sighting.counted[seat] = id + 1;
  }

  list(): readonly Doubt[] {
    const seen = Array.from(this.sightings.values(), ({ doubt, characters }) => ({ ...doubt, characters }));
    return [...this.standing, ...seen];
  }
}

import type { Character } from '../cast/cast-schema.ts';
import { type Member, statedFacts } from '../cast/facts.ts';
import { armiesOf, settlementsOf } from '../cast/scenes.ts';
import { type Datum, Instance, Unknown } from '../engine/data.ts';
import { gameTypes } from '../engine/game-types.ts';
import { isShaped } from '../engine/types.ts';
import { typeNameOf } from '../engine/world-types.ts';
import { worldInstance, type WorldObject } from '../engine/world.ts';
import type { SlotKind } from '../events/schema/effect.ts';
import type { Mod } from '../mod/model.ts';
import { lexiconOf } from '../rules/lexicon.ts';
import type { Court, Courtier, Witness } from '../simulation/court.ts';
import { emptyCourt, fillSeats } from '../simulation/live-court.ts';
import { resumeCourt, type SavedCourt } from '../simulation/saved-court.ts';
import type { Setup } from './setup.ts';
import { setFact, type Thing } from './thing.ts';

export interface Opening {
  /** The first day that the court is to live. */
  readonly day: number;
  /** Traits that are not the mod's, and that events give. */
  readonly others: readonly string[];
  readonly saved?: SavedCourt | undefined;
  readonly onTrait: (character: Thing, trait: string, isHeld: boolean) => void;
  readonly onDeath: (character: Thing, heir: Thing) => void;
}

/** The sample world as it stands in a playthrough. Its characters are those of a court. */
export class World {
  readonly factions: readonly Thing[];
  readonly settlements: readonly Thing[];
  readonly armies: readonly Thing[];
  /** By seat. */
  readonly characters: Thing[] = [];
  readonly player: Thing;
  readonly court: Court;
  /** The dead too. */
  readonly byId = new Map<string, Thing>();
  private readonly byInstance = new Map<Instance, Thing>();
  private readonly rulerSeat: number;

  constructor(
    private readonly mod: Mod,
    setup: Setup,
    opening: Opening,
  ) {
    const { world: cast } = setup;
    const people = cast.characters;
    const factions: readonly Member[] = cast.factions?.length ? cast.factions : [{ name: 'The Realm' }];
    this.factions = factions.map((member, i) => this.place('faction', i, member, undefined));
    const chosen = people.findIndex(({ name }) => name === setup.ruler);
    this.player = this.factionNamed(setup.faction ?? people[chosen]?.faction);
    const seatOf = (name: unknown): number | undefined => {
      const seat = people.findIndex((person) => person.name === name);
      return seat < 0 ? undefined : seat;
    };
    const ofFaction = (faction: Thing): Character[] =>
      people.filter((person) => this.factionNamed(person.faction) === faction);
    const own = ofFaction(this.player);
    this.rulerSeat =
      chosen >= 0
        ? chosen
        : Math.max(
            0,
            people.findIndex((person) => person === (own.find(({ role }) => role === 'Ruler') ?? own[0])),
          );

    this.settlements = settlementsOf(cast).map((member, i) => {
      const faction = this.factionNamed(member.faction);
      const all = ofFaction(faction);
      const fit =
        [
          all.filter(({ role }) => role === 'Governor'),
          all.filter((person) => person !== people[this.rulerSeat]),
          all,
        ].find(({ length }) => length > 0) ?? [];
      return this.place(
        'settlement',
        i,
        member,
        faction,
        seatOf(member['governor'] ?? fit[i % fit.length]?.name),
      );
    });
    this.armies = armiesOf(cast).map((member, i) => {
      const seat = seatOf(member.commander);
      const army = this.place('army', i, member, this.factionNamed(people[seat ?? -1]?.faction), seat);
      setFact(army.instance, 'commander', null);
      return army;
    });

    const witness: Witness = {
      seated: (courtier) => this.seat(courtier, opening),
      traitChanged: ({ instance }, trait, isHeld) => opening.onTrait(this.of(instance), trait, isHeld),
    };
    this.court = emptyCourt(
      mod,
      cast,
      { ...setup.court, seed: setup.seed, size: people.length },
      { ...opening, witness },
    );
    if (opening.saved) resumeCourt(this.court, opening.saved);
    else fillSeats(this.court, people);
  }

  get ruler(): Thing {
    return this.characters[this.rulerSeat] ?? this.player;
  }

  /** All that are in the world now. */
  get things(): readonly Thing[] {
    return [...this.characters, ...this.factions, ...this.settlements, ...this.armies];
  }

  /** Throws an `Unknown` for nullptr, which stops script in the game too. */
  of(datum: Datum | undefined): Thing {
    const thing = datum instanceof Instance ? this.byInstance.get(datum) : undefined;
    if (!thing)
      throw new Unknown('The script uses an object that is nullptr, which is an error in the game.');
    return thing;
  }

  living(seat: number | undefined): Thing | undefined {
    const character = this.characters[seat ?? -1];
    return character?.extra.dead ? undefined : character;
  }

  factionNamed(name: string | undefined): Thing {
    const [first = this.player] = this.factions;
    return this.factions.find((faction) => faction.name === name) ?? first;
  }

  instanceOf(kind: SlotKind, facts: WorldObject): Instance {
    const type = gameTypes(this.mod.profile).get(typeNameOf(kind));
    if (!type || !isShaped(type)) throw new Error(`The game has no type for a ${kind}.`);
    return worldInstance(type.shape(), facts);
  }

  add(thing: Thing): Thing {
    if (thing.faction && thing.kind !== 'army') setFact(thing.instance, 'faction', thing.faction.instance);
    this.byId.set(thing.id, thing);
    this.byInstance.set(thing.instance, thing);
    return thing;
  }

  /** Gives each army its commander, or none while that seat's holder is dead. */
  muster(): void {
    for (const { instance, seat } of this.armies)
      setFact(instance, 'commander', this.living(seat)?.instance ?? null);
  }

  private place(
    kind: SlotKind,
    index: number,
    member: Member,
    faction: Thing | undefined,
    seat?: number,
  ): Thing {
    const instance = this.instanceOf(kind, statedFacts(lexiconOf(this.mod.profile), kind, member));
    return this.add({ id: `${kind}.${index}`, kind, name: member.name, instance, faction, seat, extra: {} });
  }

  private seat(courtier: Courtier, { onDeath }: Opening): void {
    const { seat, generation, character, instance } = courtier;
    const [before, faction] = [this.characters[seat], this.factionNamed(character.faction)];
    const home =
      this.settlements.find((town) => town.seat === seat) ??
      this.settlements.find((town) => town.faction === faction);
    const extra = home ? { whereabouts: home.id } : {};
    const heir = this.add({
      id: `character.${seat}.${generation}`,
      kind: 'character',
      name: character.name,
      instance,
      faction,
      courtier,
      extra,
    });
    this.characters[seat] = heir;
    this.muster();
    if (!before) return;
    before.extra.dead = true;
    onDeath(before, heir);
  }
}

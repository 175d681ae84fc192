import type { Cast } from '../cast/cast-schema.ts';
import { generateCharacters } from '../cast/generate.ts';
import { settingOf } from '../cast/setting.ts';
import type { Mod } from '../mod/model.ts';
import { Agenda } from './agenda.ts';
import type { CourtAssumptions } from './assumptions.ts';
import { CalendarQueue } from './calendar-queue.ts';
import { endHolding, giveTrait } from './changes.ts';
import { Chronicle } from './chronicle.ts';
import { rivalsAmong } from './concerns.ts';
import type { Court, Witness } from './court.ts';
import { Doubts } from './doubts.ts';
import { allegianceOf, keepBirthday, passAway, rollTraits } from './lives.ts';
import { Moment } from './moment.ts';
import { quantitiesOf } from './quantities.ts';
import { seatCharacter } from './seating.ts';
import { tick } from './tick.ts';
import { traitsFor } from './trait-list.ts';

/** Sample characters have the traits that they are written with. The rest roll theirs. */
export function fillSeats(court: Court, samples: Cast['characters']): void {
  const { size, seed, mean, spread } = court.assumptions;
  generateCharacters({ count: size, seed, mean, spread }).forEach((generated, seat) => {
    const sample = samples[seat % samples.length];
    if (sample && seat < samples.length) {
      const courtier = seatCharacter(court, seat, sample, []);
      for (const trait of court.traits)
        if (sample.traits?.includes(trait.name)) giveTrait(court, courtier, trait, 'born');
    } else {
      const character = { ...generated, ...(sample && allegianceOf(sample)) };
      rollTraits(court, seatCharacter(court, seat, character, []), []);
    }
  });
}

export interface CourtOptions {
  readonly plain?: boolean;
  /** Its first day. */
  readonly day?: number;
  /** Traits that are not the mod's, and that someone may be given. */
  readonly others?: readonly string[];
  readonly witness?: Witness;
}

/** The court on the morning of day 0. */
export function openCourt(mod: Mod, cast: Cast, assumptions: CourtAssumptions, plain = false): Court {
  const court = emptyCourt(mod, cast, assumptions, { plain });
  fillSeats(court, cast.characters.slice(0, assumptions.size));
  return court;
}

export function emptyCourt(
  mod: Mod,
  cast: Cast,
  assumptions: CourtAssumptions,
  { plain = false, day = 0, others = [], witness }: CourtOptions,
): Court {
  const { size, years, lifespan, successorAge, tickDays } = assumptions;
  const samples = cast.characters.slice(0, size);
  const doubts = new Doubts(size);
  const { traits, concerns } = traitsFor(
    mod,
    [...samples.flatMap((one) => one.traits ?? []), ...others],
    doubts,
  );
  const rivals = rivalsAmong(traits);
  const court: Court = {
    day,
    witness,
    asked: 0,
    mod,
    assumptions,
    setting: settingOf(cast),
    plain,
    quantities: quantitiesOf(mod),
    traits,
    rivals,
    concerns,
    religions: new Map(),
    courtiers: [],
    holders: new Int32Array(traits.length),
    agenda: new Agenda(size, traits.length),
    happenings: new CalendarQueue(),
    moment: new Moment(tickDays, !plain),
    chronicle: new Chronicle(traits.length, size * (1 + years / Math.max(1, lifespan - successorAge))),
    doubts,
  };
  court.moment.turnTo(day);
  return court;
}

/** Birthdays, deaths and expiries come first, and then the rules if a tick falls today. */
export function liveDay(court: Court): void {
  const { day } = court;
  court.agenda.turnTo(day);
  for (const happening of court.happenings.take(day)) {
    const { courtier } = happening;
    if (courtier.life.died !== undefined) continue;
    if (happening.kind === 'expiry') endHolding(court, courtier, happening.holding, 'expired');
    else if (happening.kind === 'birthday') keepBirthday(court, courtier);
    else passAway(court, courtier);
  }
  if (day % court.assumptions.tickDays === 0) tick(court);
  court.moment.turnTo(++court.day);
}

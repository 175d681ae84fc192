import { callMethod } from './call-method.ts';
import { endHolding, giveTrait, heldRivals, inOrderOfArrival } from './changes.ts';
import { blocked, type Court, type Courtier, holds, lacks } from './court.ts';
import { never } from './moment.ts';
import type { CourtTrait } from './traits.ts';

/** Gains a trait in play, as far as its rivals allow. */
export function gainTrait(court: Court, courtier: Courtier, trait: CourtTrait): void {
  const rivals = heldRivals(court, courtier, trait);
  if (rivals[0] && court.assumptions.conflict === 'blocks') {
    if (courtier.standing[trait.index] === blocked) return;
    courtier.standing[trait.index] = blocked;
    court.chronicle.note(courtier.life, court.day, 'blocked', trait.index, rivals[0].trait.index);
    return;
  }
  for (const rival of rivals) endHolding(court, courtier, rival, 'replaced', trait);
  giveTrait(court, courtier, trait, 'gained');
}

/** Losses come first, so that one may make way for a rival. */
function carryOut(court: Court, courtier: Courtier, met: readonly CourtTrait[]): void {
  const gains = met.filter(({ index }) => courtier.standing[index] !== holds);
  for (const holding of courtier.holdings.filter(({ trait }) => met.includes(trait))) {
    endHolding(court, courtier, holding, 'lost');
    // The rule of a blocked trait still holds, whether or not it had to be asked at this tick.
    for (const rival of court.rivals[holding.trait.index] ?? [])
      if (courtier.standing[rival.index] === blocked && !rival.gainRule?.givenUp && !gains.includes(rival))
        gains.push(rival);
  }
  for (const trait of inOrderOfArrival(court, courtier, gains)) gainTrait(court, courtier, trait);
}

/** Asks every rule that is due before anything changes. No rule can see another character, so each goes alone. */
function ask(court: Court, courtier: Courtier, due: Int32Array): void {
  const { agenda, moment, traits, plain } = court;
  const { seat, standing } = courtier;
  const nextTick = court.day + court.assumptions.tickDays;
  const count = agenda.take(seat, due);
  let met: CourtTrait[] | undefined;
  for (let i = 0; i < count; i++) {
    const index = due[i] ?? 0;
    const trait = traits[index];
    const rule = standing[index] === holds ? trait?.lossRule : trait?.gainRule;
    if (!trait || !rule) continue;
    court.asked++;
    const answer = callMethod(court, courtier, rule);
    if (answer === true) (met ??= []).push(trait);
    else if (standing[index] === blocked) standing[index] = lacks;
    if (plain || moment.holdsUntil === never) continue;
    if (moment.holdsUntil <= nextTick) agenda.addOne(seat, index);
    else agenda.addOn(moment.holdsUntil, seat, index);
  }
  if (met) carryOut(court, courtier, met);
}

export function tick(court: Court): void {
  const { agenda, courtiers, concerns } = court;
  let due: Int32Array | undefined;
  if (court.plain) for (const { seat } of courtiers) agenda.add(seat, concerns.all);
  for (let seat = agenda.nextSeat(0); seat >= 0; seat = agenda.nextSeat(seat + 1)) {
    const courtier = courtiers[seat];
    if (courtier) ask(court, courtier, (due ??= new Int32Array(court.traits.length)));
  }
}

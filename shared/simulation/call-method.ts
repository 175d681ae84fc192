import { asUnknown } from '../engine/budget.ts';
import type { Datum } from '../engine/data.ts';
import type { Court, Courtier } from './court.ts';
import type { TraitMethod } from './traits.ts';

function noteFailure(court: Court, courtier: Courtier, method: TraitMethod, error: unknown): void {
  const { reason, place, exhausted } = asUnknown(error);
  method.givenUp = exhausted;
  court.doubts.sight(`${method.key} ${place?.offset} ${exhausted}`, courtier.seat, courtier.life.id, () => ({
    class: method.class,
    member: method.name,
    reason,
    file: place?.file,
    line: place && court.mod.scriptAt(place.file)?.position(place.offset).line,
    instead: exhausted ? 'It is not run again, for anyone.' : method.instead,
    firstDay: court.day,
  }));
}

/** Undefined where it cannot be run, which is then among the court's doubts. */
export function callMethod(court: Court, courtier: Courtier, method: TraitMethod): Datum | undefined {
  court.moment.begin(courtier.key, method);
  if (method.givenUp) return undefined;
  try {
    return method.call(courtier.instance, court.moment);
  } catch (error) {
    noteFailure(court, courtier, method, error);
    return undefined;
  }
}

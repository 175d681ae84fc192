import type { BuiltEvent } from '../events/build.ts';
import { firingOf } from '../events/script/classes.ts';
import { limitRefusals } from '../events/script/gates.ts';
import { isDrawn } from '../events/script/plan.ts';
import { perMod } from '../mod/per-mod.ts';
import { callScript, roll } from './open-play.ts';
import { programOf } from './program.ts';
import type { Play, Queued } from './state.ts';

/** Why the documented properties keep an event out of the game's draw. */
function limitOn({ day, drawn }: Play, { name, document }: BuiltEvent): string | undefined {
  const { MinGameDay, MaxGameDay, CooldownDays, bOneTimeOnly } = firingOf(document);
  const last = drawn.get(name);
  if (day < MinGameDay) return limitRefusals.early(MinGameDay);
  if (MaxGameDay > 0 && day > MaxGameDay) return limitRefusals.late(MaxGameDay);
  if (last && bOneTimeOnly) return limitRefusals.spent(1);
  return last && day - last.day < CooldownDays ? limitRefusals.resting(CooldownDays) : undefined;
}

/** Its drawn class, if it is eligible now. Otherwise the reason is among the refusals. */
export function candidateOf(play: Play, event: BuiltEvent): Queued | undefined {
  const popup = event.logic.popups.find(({ condition }) => condition);
  if (!popup?.condition || !isDrawn(event.document)) return undefined;
  const limit = limitOn(play, event);
  const before = play.refusals.get(event.name);
  if (limit === undefined && ('value' in popup.condition || callScript(play, popup.condition.call) === true))
    return { event, popup };
  const now = play.refusals.get(event.name);
  // Where none of its own gates has spoken today, it was passed over for another.
  if (play.isDetailed && (limit !== undefined || (now === before && now?.day !== play.day)))
    play.refusals.set(event.name, {
      day: play.day,
      reason: limit ?? 'An event of a higher priority could fire.',
      clauses: [],
    });
  return undefined;
}

export function takeUp({ drawn, popups, day }: Play, queued: Queued): void {
  const { name } = queued.event;
  drawn.set(name, { times: (drawn.get(name)?.times ?? 0) + 1, day });
  popups.push(queued);
}

const drawnEvents = perMod((mod) => programOf(mod).events.filter(({ document }) => isDrawn(document)));

/** The game's order of play: eligibility, and then one pick by weight. */
export function draw(play: Play): void {
  const candidates = drawnEvents(play.mod)
    .map((event) => candidateOf(play, event))
    .filter((candidate) => candidate !== undefined);
  if (candidates.length === 0) return;
  const weights = candidates.map(({ event }) => firingOf(event.document).BaseWeight);
  const total = weights.reduce((sum, weight) => sum + weight, 0) + play.setup.assumptions.rivalWeight;
  let left = roll(play) * total;
  const picked = candidates.find((_candidate, i) => (left -= weights[i] ?? 0) < 0);
  if (play.isDetailed)
    for (const [i, { event }] of candidates.entries()) {
      const reason = `It was eligible, with a weight of ${weights[i]} in ${total}, and another was drawn.`;
      if (event !== picked?.event) play.refusals.set(event.name, { day: play.day, reason, clauses: [] });
    }
  if (picked) takeUp(play, picked);
}

import type { BuiltEvent } from '../events/build.ts';
import { triggerOf } from '../events/schema/event.ts';
import { eventKey } from '../events/words/keys.ts';
import { acting } from './director.ts';
import { candidateOf } from './draw.ts';
import { queueOf } from './inspect.ts';
import type { Playthrough } from './playthrough.ts';
import { senderSentences } from './senders.ts';
import { resumePlay, snapshotOf } from './snapshot.ts';
import type { Play } from './state.ts';
import type { ClauseView } from './trace.ts';

/** One sentence of an answer, with the clauses of the condition that it speaks of. */
export interface Reason {
  readonly text: string;
  readonly clauses: readonly ClauseView[];
}

const say = (text: string): Reason => ({ text, clauses: [] });

/** Asks a copy of the game, so that no die of this one is rolled. */
function eligibility(play: Play, event: BuiltEvent): Reason {
  const copy = resumePlay(
    play.mod,
    { ...snapshotOf(play), popups: [], open: undefined, isDrawDue: false },
    { isDetailed: true, onEntry: () => undefined },
  );
  // The script answers for an event that outranks others once a day, and would give no reason a second time.
  for (const { name } of play.program.events)
    copy.memory.numbers.delete(`${eventKey(play.program.realm, name)}.asked`);
  let isEligible = false;
  acting(copy, () => void (isEligible = !!candidateOf(copy, event)));
  const [{ drawDays }, refusal] = [play.setup.assumptions, copy.refusals.get(event.name)];
  const next = play.isDrawDue ? play.day : play.day + drawDays - (play.day % drawDays);
  if (isEligible)
    return say(
      `It is eligible now. ${drawDays === 0 ? 'Draws are turned off.' : `The next draw is on day ${next}.`}`,
    );
  return {
    text: `It is not eligible now. ${copy.stopped ?? refusal?.reason ?? 'An error keeps its script from being written.'}`,
    clauses: refusal?.clauses ?? [],
  };
}

function triggerReason({ document }: BuiltEvent): Reason[] {
  const { on, class: only, season, event, signal } = triggerOf(document);
  const awaited = {
    trait_gained: `someone to gain ${only ?? 'a trait'}`,
    trait_lost: `someone to lose ${only ?? 'a trait'}`,
    built: `${only ?? 'a building'} to be built`,
    outbreak: `an outbreak of ${only ?? 'any disease'}`,
    season: `${season ?? 'a season'} to begin`,
    opened: `${event} to open`,
    finished: `${event} to finish`,
    signal: `the signal ${signal}`,
    periodic: undefined,
    follow_up: undefined,
  }[on];
  return awaited ? [say(`It waits for ${awaited}.`)] : [];
}

/** Why an event has not fired, or not again. */
export function whyNot({ play, trace }: Playthrough, name: string): Reason[] {
  const event = play.program.events.find((one) => one.name === name);
  if (!event) return [say('Its file cannot be read. See the problems.')];
  const { on } = triggerOf(event.document);
  if (event.document.disabled) return [say('It is disabled.')];
  const fired = trace.filter((entry) => entry.kind === 'begin' && entry.event === name);
  const [refusal, last] = [
    play.refusals.get(name),
    trace.findLast((entry) => entry.kind === 'queue' && entry.event === name),
  ];
  const pending = queueOf(play).filter(
    (one) => one.event === name && (one.kind === 'follow-up' || one.kind === 'waiting'),
  );
  const history = [
    ...(fired.length > 0
      ? [
          say(
            `It has fired ${fired.length === 1 ? 'once,' : `${fired.length} times, last`} on day ${fired.at(-1)?.day}.`,
          ),
        ]
      : []),
    ...(refusal
      ? [{ text: `On day ${refusal.day} it did not fire. ${refusal.reason}`, clauses: refusal.clauses }]
      : []),
    ...(last?.kind === 'queue' && last.change === 'cancelled'
      ? [say(`It was due on day ${last.due}, and was cancelled on day ${last.day}.`)]
      : []),
    ...pending.map(({ kind, due }) =>
      say(
        kind === 'waiting'
          ? `It is queued, and waits for its condition, which is next asked on day ${due}.`
          : `It is queued for day ${due}.`,
      ),
    ),
  ];
  if (on === 'periodic' && event.document.weight !== 0) return [...history, eligibility(play, event)];
  const awaited = on === 'periodic' ? [say('Its weight is 0, so it is never drawn.')] : triggerReason(event);
  const reasons =
    history.length > 0
      ? [...history, ...awaited]
      : [...awaited, ...senderSentences(play, trace, event).map(say)];
  return reasons.length > 0 ? reasons : [say('No event follows up with it.')];
}

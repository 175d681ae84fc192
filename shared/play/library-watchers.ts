import { type Datum, plainText } from '../engine/data.ts';
import { mostStarts } from '../events/script/library.ts';
import { mostSteps } from '../events/script/pages.ts';
import { stemOf } from '../events/words/scope.ts';
import { queueIn, recordAt, valueAt, variableAt, type Waiting } from './memory.ts';
import type { Play } from './state.ts';
import { lastRound } from './trace.ts';

export type OnResult = ((result: Datum) => void) | undefined;
export type Watcher = (args: readonly Datum[]) => OnResult;

/** The event that something in the queue will start, now or once it has waited. */
export function eventAwaited({ program }: Play, { topic }: Waiting): string | undefined {
  const hearer = program.events.find(({ logic }) => logic.pen.hearings.some((one) => one.topic === topic));
  const awaited = hearer?.logic.pen.hearings.find((one) => one.topic === topic)?.awaits;
  return awaited ?? program.realm.events.find((name) => topic === `follow.${stemOf(name)}`);
}

/** Notes what the shared script's functions do, by their names. */
export function libraryWatchers(play: Play): Record<string, Watcher> {
  const { memory, program, world, steps } = play;
  const { realm } = program;
  let wasCutOn: readonly [number, number] | undefined;
  const always: Record<string, Watcher> = {
    Endless: () => {
      const reason = `A loop was cut off. One choice may pass ${mostSteps} silent pages, and start ${mostStarts} events.`;
      if (wasCutOn?.[0] !== play.day || wasCutOn[1] !== steps.length)
        play.note({ kind: 'loop', reason, path: lastRound(steps) });
      wasCutOn = [play.day, steps.length];
      return undefined;
    },
  };
  if (!play.isDetailed) return always;

  const storing: Watcher = ([given]) => {
    const key = plainText(given ?? '');
    const { variable, owner } = variableAt(realm, key) ?? {};
    if (!variable) return undefined;
    const [before, name] = [valueAt(memory, key, variable), world.byId.get(owner ?? '')?.name];
    return () =>
      play.note({
        kind: 'variable',
        name: variable.name,
        ...(name && { owner: name }),
        before,
        after: valueAt(memory, key, variable),
      });
  };
  const noteQueue = (change: 'added' | 'moved' | 'cancelled', waiting: Waiting): void => {
    const event = eventAwaited(play, waiting);
    if (event) play.note({ kind: 'queue', event, change, due: waiting.due });
  };
  const keyed =
    (change: 'moved' | 'cancelled'): Watcher =>
    ([key]) => {
      const waiting = queueIn(memory, realm).find(
        (one) => one.key?.toLowerCase() === plainText(key ?? '').toLowerCase(),
      );
      return waiting && (() => noteQueue(change, recordAt(memory, realm, waiting.record)));
    };
  // A record that is posted again is one that waits for its condition.
  const posting: Watcher = ([, record]) =>
    recordAt(memory, realm, Number(record)).topic === ''
      ? () => noteQueue('added', recordAt(memory, realm, Number(record)))
      : undefined;
  const checking: Watcher =
    ([value, luck, against]) =>
    (passed) =>
      play.note({
        kind: 'check',
        value: Number(value),
        luck: Number(luck),
        against: Number(against),
        passed: passed === true,
      });
  return {
    ...always,
    Passes: checking,
    SetNumber: storing,
    SetText: storing,
    Clear: storing,
    Post: posting,
    Cancel: keyed('cancelled'),
    Reschedule: keyed('moved'),
  };
}

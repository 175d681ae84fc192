import { Cell, type Datum, Instance, plainText, Unknown } from '../engine/data.ts';
import type { Surroundings } from '../engine/surroundings.ts';
import type { BuiltEvent } from '../events/build.ts';
import { mostStarts } from '../events/script/library.ts';
import { mostSteps } from '../events/script/pages.ts';
import type { Mark } from '../events/script/pen.ts';
import { states } from '../events/words/keys.ts';
import { localName, stemOf } from '../events/words/scope.ts';
import { clausesOf } from './clauses.ts';
import { queueIn, recordAt, valueAt, variableAt, type Waiting } from './memory.ts';
import type { Play } from './state.ts';
import { factOf, type Thing } from './thing.ts';
import { lastRound } from './trace.ts';

type OnResult = ((result: Datum) => void) | undefined;
type Watcher = (args: readonly Datum[]) => OnResult;

/** Whoever fills a slot of the scene that a function was given. */
export function slotOf({ world }: Play, given: Datum | undefined, slot: string): Thing | undefined {
  const scene = given instanceof Cell ? given.holder[given.index] : given;
  const held =
    scene instanceof Instance
      ? scene.slots[scene.shape.slots.findIndex(({ name }) => name === localName(slot))]
      : null;
  return held ? world.of(held) : undefined;
}

/** The event that something in the queue will start, now or once it has waited. */
export function eventAwaited({ program }: Play, { topic }: Waiting): string | undefined {
  const hearer = program.events.find(({ logic }) => logic.pen.hearings.some((one) => one.topic === topic));
  const awaited = hearer?.logic.pen.hearings.find((one) => one.topic === topic)?.awaits;
  return awaited ?? program.realm.events.find((name) => topic === `follow.${stemOf(name)}`);
}

function libraryWatchers(play: Play): Record<string, Watcher> {
  const { memory, program, world, steps } = play;
  const { realm } = program;
  let wasCutOn: readonly [number, number] | undefined;
  const always: Record<string, Watcher> = {
    Broken: ([why]) => {
      throw new Unknown(`The event has an error here. ${plainText(why ?? '')}`);
    },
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
  return {
    ...always,
    SetNumber: storing,
    SetText: storing,
    Clear: storing,
    Post: posting,
    Cancel: keyed('cancelled'),
    Reschedule: keyed('moved'),
  };
}

/** Follows the script by the functions that it calls, and notes what each means. */
export function watcherOf(play: Play, surroundings: () => Surroundings): NonNullable<Surroundings['watch']> {
  const { program, steps, refusals, world } = play;
  let ending = '';

  /** The one modifier with documented script is changed without the bridge, so it is found by looking. */
  const directChanges = (): OnResult => {
    const read = (): number[] =>
      world.settlements.map((town) => Number(factOf(town, 'Modifiers.FoodProduction')));
    const before = read();
    return () =>
      read().forEach((after, i) => {
        if (after !== before[i])
          play.note({
            kind: 'change',
            who: world.settlements[i]?.name ?? '',
            what: 'Food production',
            before: before[i] ?? 0,
            after,
          });
      });
  };

  function marked(event: BuiltEvent, mark: Mark, [scene = null, state]: readonly Datum[]): OnResult {
    const { name, document } = event;
    switch (mark.kind) {
      case 'begin': {
        const slots = (document.slots ?? []).map((slot) => [
          slot.name,
          slotOf(play, scene, slot.name)?.name ?? null,
        ]);
        ending = '';
        refusals.delete(name);
        play.note({ kind: 'begin', event: name, slots: Object.fromEntries(slots) });
        return undefined;
      }
      case 'page':
        ending = mark.page;
        steps.push(`${name}/${mark.page}`);
        play.note({ kind: 'page', event: name, page: mark.page });
        return undefined;
      case 'option':
        ending = `${mark.page}.${mark.option}`;
        play.note({ kind: 'option', event: name, page: mark.page, option: mark.option });
        return undefined;
      case 'finish':
        play.note({ kind: 'finish', event: name, ending, state: states[Number(state)] ?? '' });
        return undefined;
      case 'gate':
        return (result) => {
          if (result !== false) return;
          const clauses = mark.reading ? clausesOf(play, surroundings(), event, mark.reading, scene) : [];
          refusals.set(name, { day: play.day, reason: mark.refusal, clauses });
        };
      case 'offer':
        return (result) => {
          const refusal = result === false ? refusals.get(name) : undefined;
          if (refusal)
            play.note({ kind: 'refused', event: name, reason: refusal.reason, clauses: refusal.clauses });
        };
    }
  }

  const watchers = new Map(
    Object.entries(libraryWatchers(play)).map(([name, watcher]) => [`${program.library}::${name}`, watcher]),
  );
  for (const [name, { event, mark }] of program.marks)
    if (play.isDetailed || (mark.kind !== 'gate' && mark.kind !== 'offer'))
      watchers.set(name, (args) => marked(event, mark, args));
  if (!play.isDetailed) return (name, args) => watchers.get(name)?.(args);

  let isOutermost = true;
  return (name, args) => {
    const own = watchers.get(name)?.(args);
    if (!isOutermost) return own;
    const changes = directChanges();
    isOutermost = false;
    return (result) => {
      isOutermost = true;
      own?.(result);
      changes?.(result);
    };
  };
}

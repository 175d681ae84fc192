import { Cell, type Datum, Instance, plainText, Unknown } from '../engine/data.ts';
import type { Surroundings } from '../engine/surroundings.ts';
import type { BuiltEvent } from '../events/build.ts';
import type { Mark } from '../events/script/pen.ts';
import { states } from '../events/words/keys.ts';
import { localName } from '../events/words/scope.ts';
import { clausesOf } from './clauses.ts';
import { libraryWatchers, type OnResult, type Watcher } from './library-watchers.ts';
import type { Play } from './state.ts';
import { factOf, type Thing } from './thing.ts';

/** Whoever fills a slot of the scene that a function was given. */
export function slotOf({ world }: Play, given: Datum | undefined, slot: string): Thing | undefined {
  const scene = given instanceof Cell ? given.holder[given.index] : given;
  const held =
    scene instanceof Instance
      ? scene.slots[scene.shape.slots.findIndex(({ name }) => name === localName(slot))]
      : null;
  return held ? world.of(held) : undefined;
}

/** Follows the script by the functions that it calls, and notes what each means. */
export function watcherOf(play: Play, surroundings: () => Surroundings): NonNullable<Surroundings['watch']> {
  const { program, steps, refusals, world } = play;
  let ending = '';
  /** While a gate is asked: the first error that it has met. */
  let gate: { error?: string } | undefined;

  // An error in whether an event fires holds back only that event. One in what it does stops the playthrough.
  const broken: Watcher = ([why]) => {
    const error = `The event has an error here. ${plainText(why ?? '')}`;
    if (!gate) throw new Unknown(error);
    gate.error ??= error;
    return undefined;
  };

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
        if (ending === '') steps.push(name);
        play.note({ kind: 'finish', event: name, ending, state: states[Number(state)] ?? '' });
        return undefined;
      case 'gate':
        gate = {};
        return (result) => {
          const error = gate?.error;
          gate = undefined;
          if (result !== false || !play.isDetailed) return;
          const clauses = mark.reading ? clausesOf(play, surroundings(), event, mark.reading, scene) : [];
          refusals.set(name, { day: play.day, reason: error ?? mark.refusal, clauses });
        };
      case 'offer':
        return (result) => {
          // A loop may run through these effects alone, with no page to show for it.
          if (result === false && document.otherwise?.length) steps.push(`${name}/otherwise`);
          const refusal = result === false ? refusals.get(name) : undefined;
          if (refusal)
            play.note({ kind: 'refused', event: name, reason: refusal.reason, clauses: refusal.clauses });
        };
    }
  }

  const watchers = new Map(
    Object.entries({ ...libraryWatchers(play), Broken: broken }).map(([name, watcher]) => [
      `${program.library}::${name}`,
      watcher,
    ]),
  );
  const watch = (name: string, args: readonly Datum[]): OnResult => {
    const found = program.marks.get(name);
    if (!found) return watchers.get(name)?.(args);
    const { event, mark } = found;
    const isFollowed = play.isDetailed || mark.kind !== 'gate' || event.logic.pen.faults.length > 0;
    return isFollowed ? marked(event, mark, args) : undefined;
  };
  if (!play.isDetailed) return watch;

  let isOutermost = true;
  return (name, args) => {
    const own = watch(name, args);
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

import { Cell } from '../engine/data.ts';
import type { BuiltEvent } from '../events/build.ts';
import type { SlotKind } from '../events/schema/effect.ts';
import { eventKey } from '../events/words/keys.ts';
import { localName } from '../events/words/scope.ts';
import { daysInYear } from '../game/calendar.ts';
import { didYouMean, nearest } from '../game/nearest.ts';
import { acting, choose, nextDay } from './director.ts';
import { takeUp } from './draw.ts';
import { breakOut, build, setTrait } from './effects.ts';
import { callScript } from './open-play.ts';
import type { Play } from './state.ts';
import { setFact, type Thing } from './thing.ts';
import { slotOf } from './watching.ts';

export const happeningKinds = ['outbreak', 'build', 'give_trait', 'take_trait'] as const;

/** One thing that whoever plays does. Plain data. */
export type Input =
  /** Until a popup opens, or for at most so many days: ten years if left out. */
  | { readonly do: 'wait'; readonly days?: number | undefined }
  /** `page`, as `event/page`, is the popup that it is meant for. */
  | {
      readonly do: 'choose';
      readonly option: string;
      readonly text?: string | undefined;
      readonly page?: string | undefined;
    }
  /** Fires an event now, whatever its trigger, limits and condition. `slots` names whoever is to fill some of them. */
  | {
      readonly do: 'start';
      readonly event: string;
      readonly slots?: Readonly<Record<string, string>> | undefined;
    }
  /** As if the game had done it, so that what waits for it is triggered. */
  | { readonly do: (typeof happeningKinds)[number]; readonly who: string; readonly class: string };

export const longestWait = 10 * daysInYear;

function named({ world }: Play, kind: SlotKind, name: string): Thing | string {
  const all = world.things.filter((thing) => thing.kind === kind);
  const guess = didYouMean(
    nearest(
      name,
      all.map((thing) => thing.name),
    ),
  );
  return all.find((thing) => thing.name === name) ?? `The world has no ${kind} called “${name}”.${guess}`;
}

function chooseFault({ open }: Play, { option, page }: Input & { do: 'choose' }): string | undefined {
  if (!open) return `No popup is open, so “${option}” cannot be chosen.`;
  const { view } = open;
  const [at, found] = [`${view.event}/${view.page}`, view.options.find(({ id }) => id === option)];
  if (page !== undefined && page !== at) return `“${option}” was meant for ${page}, but ${at} is open.`;
  if (found?.enabled) return undefined;
  const offered = view.options.flatMap(({ id, enabled }) => (enabled ? id : []));
  const cause = !found
    ? `${at} has no option “${option}”.`
    : found.shown
      ? `“${option}” is greyed on ${at}: ${found.reason.replace(/\.$/, '')}.`
      : `“${option}” is hidden on ${at}.`;
  return `${cause} ${offered.length > 0 ? `It offers ${offered.join(', ')}.` : 'It offers nothing.'}`;
}

/** Fills the scene by the event's own functions. A given slot gets the first of the player's that it accepts. */
function start(play: Play, event: BuiltEvent, wanted: Readonly<Record<string, string>>): string | undefined {
  const [{ namespace }, { slots = [] }, { world, program }] = [event.logic.pen, event.document, play];
  const stray = Object.keys(wanted).find((name) => !slots.some((slot) => slot.name === name));
  if (stray !== undefined) return `${event.name} has no slot “${stray}”.`;
  let fault: string | undefined;
  acting(play, () => {
    const scene = program.blankScene(event);
    const run = (name: string, ...more: string[]): unknown =>
      callScript(play, `${namespace}::${name}`, new Cell([scene], 0), ...more);
    for (const { name, kind, pick, optional } of slots) {
      const asked = Object.hasOwn(wanted, name) ? named(play, kind, wanted[name] ?? '') : undefined;
      const tries = (thing: Thing): unknown => (
        setFact(scene, localName(name), thing.instance),
        run(`Fill_${name}`) && slotOf(play, scene, name)
      );
      const own = world.things.filter(
        (thing) => thing.kind === kind && (thing.faction ?? thing) === world.player && !thing.extra.dead,
      );
      if (typeof asked === 'object') setFact(scene, localName(name), asked.instance);
      else if (asked !== undefined) fault = asked;
      else if (!(pick === 'given' ? own.some(tries) || optional : run(`Fill_${name}`)))
        fault = `Nobody and nothing in this world fits the slot ${name}.`;
      if (fault !== undefined) return;
    }
    const drawn = event.logic.popups.find(({ condition }) => condition);
    if (drawn) {
      if (slots.length > 0) run('Keep', `${eventKey(program.realm, event.name)}.drawn`);
      takeUp(play, { event, popup: drawn });
    } else {
      run('Begin');
      run('Start');
      if (event.logic.pen.needs.has('queue')) callScript(play, `${program.library}::Pump`);
    }
  });
  return fault;
}

function happen(play: Play, input: Extract<Input, { who: string }>): string | undefined {
  const isTrait = input.do === 'give_trait' || input.do === 'take_trait';
  const [thing, base] = [
    named(play, isTrait ? 'character' : 'settlement', input.who),
    isTrait ? 'UTrait' : input.do === 'build' ? 'UBuilding' : 'UDisease',
  ];
  if (typeof thing === 'string') return thing;
  const known = isTrait ? play.world.court.traits : play.program.realm.classesOf(base);
  const isAwaited =
    !isTrait && play.program.events.some(({ document }) => document.trigger?.class === input.class);
  if (!isAwaited && !known.some(({ name }) => name === input.class))
    return `The mod has no ${base.slice(1).toLowerCase()} ${input.class}.${didYouMean(
      nearest(
        input.class,
        known.map(({ name }) => name),
      ),
    )}`;
  acting(play, () =>
    isTrait
      ? setTrait(play, thing, input.class, input.do === 'give_trait')
      : (input.do === 'build' ? build : breakOut)(play, thing, input.class),
  );
  return undefined;
}

/** Gives why it could not be done, if it could not. */
export function applyInput(play: Play, input: Input): string | undefined {
  if (play.stopped !== undefined) return `The playthrough has stopped. ${play.stopped}`;
  if (input.do === 'choose') {
    const fault = chooseFault(play, input);
    if (fault === undefined) choose(play, input.option, input.text);
    return fault;
  }
  if (play.open) return `${play.open.view.event}/${play.open.view.page} is open, and must be answered first.`;
  if (input.do === 'wait') {
    const end = play.day + (input.days ?? longestWait);
    while (play.day < end && !play.open && play.stopped === undefined) nextDay(play);
    return undefined;
  }
  if (input.do !== 'start') return happen(play, input);
  const { events } = play.program;
  const event = events.find(({ name }) => name === input.event);
  return event
    ? start(play, event, input.slots ?? {})
    : `There is no event ${input.event} that can be played.${didYouMean(
        nearest(
          input.event,
          events.map(({ name }) => name),
        ),
      )}`;
}

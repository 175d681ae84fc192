import { sameValue, type Value } from '../../game/value.ts';
import { factsOf } from '../inspect.ts';
import { Playthrough, type Turn } from '../playthrough.ts';
import type { Play } from '../state.ts';
import type { Thing } from '../thing.ts';
import type { Entry } from '../trace.ts';
import { dueDays, pageOf, settled, stateOf, timesFired, unmet, variableFinding } from './expectations.ts';
import { savedOrigin } from './origins.ts';
import type { Expectation, Scenario, Step } from './scenario-schema.ts';

type Facts = ReadonlyMap<Thing, Readonly<Record<string, Value>>>;

const factsIn = (play: Play): Facts => new Map(play.world.things.map((one) => [one, factsOf(play, one)]));

/** Without the traits that came and went by their own rules, before any event began. */
function ofEvents({ input, entries }: Turn): readonly Entry[] {
  const begun = entries.findIndex(({ kind }) => kind === 'begin');
  const quiet = input.do !== 'wait' ? 0 : begun < 0 ? entries.length : begun;
  return entries.filter((entry, i) => i >= quiet || entry.kind !== 'change' || entry.what !== 'Traits');
}

/** Of those whom the step is known to have changed, so that birthdays alone propose nothing. */
function changedFacts(play: Play, before: Facts, entries: readonly Entry[]): Expectation[] {
  const touched = new Set(entries.flatMap((entry) => ('who' in entry ? entry.who : [])));
  return [...before].flatMap(([thing, old]) =>
    Object.entries(touched.has(thing.name) ? factsOf(play, thing) : {}).flatMap(([fact, value]) =>
      fact === 'age' || sameValue(value, old[fact]) ? [] : { fact, of: thing.name, is: settled(value) },
    ),
  );
}

function notedIn(playthrough: Playthrough, entry: Entry): Expectation | [] {
  const { play } = playthrough;
  if (entry.kind === 'begin' || entry.kind === 'refused')
    return { fired: entry.event, is: timesFired(playthrough, entry.event) };
  if (entry.kind === 'queue') return { queued: entry.event, is: dueDays(play, entry.event)[0] ?? false };
  if (entry.kind !== 'variable') return [];
  const finding = variableFinding(play, entry.name, entry.owner);
  return 'value' in finding ? { variable: entry.name, of: entry.owner, is: settled(finding.value) } : [];
}

function proposed(playthrough: Playthrough, before: Facts): Expectation[] {
  const { play, turns } = playthrough;
  const [view, turn] = [play.open?.view, turns.at(-1)];
  const entries = turn ? ofEvents(turn) : [];
  const all: Expectation[] = [
    { page: pageOf(play) },
    ...(turn?.input.do === 'wait' ? [{ day: play.day }] : []),
    ...(view?.body.trim() ? [{ text: view.body }] : []),
    ...(view?.options ?? []).map((option) => ({ option: option.id, is: stateOf(option) })),
    ...entries.flatMap((entry) => notedIn(playthrough, entry)),
    ...changedFacts(play, before, entries),
  ];
  // Two who share a name cannot be told apart in a file.
  const distinct = new Map(all.map((one) => [JSON.stringify(one), one]));
  return [...distinct.values()].filter((one) => unmet(playthrough, one) === undefined);
}

/** The playthrough's inputs, each with all that it is seen to have done. `keeping` drops what is not wanted. */
export function proposeScenario({ play: { mod }, origin, inputs }: Playthrough): Scenario {
  const again = new Playthrough(mod, origin);
  const steps = inputs.map((input): Step => {
    const before = factsIn(again.play);
    again.do(input);
    return { ...input, expect: proposed(again, before) };
  });
  return { steps, ...savedOrigin(origin) };
}

/** `step` and `index` count from 0. */
export function keeping(
  scenario: Scenario,
  isKept: (expectation: Expectation, step: number, index: number) => boolean,
): Scenario {
  const steps = scenario.steps.map((step, i) => ({
    ...step,
    expect: step.expect?.filter((expectation, j) => isKept(expectation, i, j)),
  }));
  return { ...scenario, steps };
}

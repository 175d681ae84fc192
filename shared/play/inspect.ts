import type { Variable } from '../events/schema/story.ts';
import { variablesOf } from '../events/schema/story.ts';
import { variableKey } from '../events/words/keys.ts';
import { defaultOf } from '../events/words/variables.ts';
import type { Value } from '../game/value.ts';
import { plain } from './effects.ts';
import { eventAwaited } from './library-watchers.ts';
import { queueIn, valueAt, variableAt } from './memory.ts';
import type { Play } from './state.ts';
import { factOf, type Thing } from './thing.ts';

export interface VariableView {
  readonly variable: Variable;
  /** A character's or settlement's name, or "run 3" for a local. Undefined for a global, or where nobody has it set. */
  readonly owner: string | undefined;
  /** The default, while it is unset. */
  readonly value: Value;
  readonly isSet: boolean;
}

/** Every variable: once for each owner that has it set, and otherwise once. */
export function variablesIn({ memory, program: { realm }, world }: Play): VariableView[] {
  const stem = variableKey(realm, '');
  const set = [...memory.numbers].flatMap(([flag, isSet]): VariableView[] => {
    const key = flag.slice(0, -1);
    const { variable, owner } =
      (isSet && flag.startsWith(stem) && flag.endsWith('?') && variableAt(realm, key)) || {};
    if (!variable) return [];
    const name =
      variable.scope === 'local'
        ? `run ${owner}`
        : owner && (world.byId.get(owner)?.name ?? 'someone long dead');
    return [{ variable, owner: name, value: valueAt(memory, key, variable), isSet: true }];
  });
  return variablesOf(realm.story).flatMap((variable) => {
    const own = set.filter((view) => view.variable === variable);
    return own.length > 0
      ? own
      : { variable, owner: undefined, value: defaultOf(variable) ?? null, isSet: false };
  });
}

export interface QueueView {
  /** A follow-up, one that waits for its condition, a deferred page, or the end of a timed change. */
  readonly kind: 'follow-up' | 'waiting' | 'deferred' | 'lapse';
  /** The event that will start or, for the last two, the one that queued it. */
  readonly event: string;
  readonly due: number;
  readonly key: string | undefined;
}

/** Without what a snapshot queued for an event that is gone, since nothing will come of it. */
export function queueOf(play: Play): QueueView[] {
  const { events, realm } = play.program;
  return queueIn(play.memory, realm).flatMap((waiting) => {
    const { topic, due, key } = waiting;
    const kind = topic.startsWith('follow.')
      ? 'follow-up'
      : topic.includes('.Wait')
        ? 'waiting'
        : topic.includes('.Resume_')
          ? 'deferred'
          : 'lapse';
    const hearer = events.find(({ logic }) => logic.pen.hearings.some((one) => one.topic === topic));
    const event = eventAwaited(play, waiting) ?? hearer?.name;
    return event === undefined ? [] : { kind, event, due, key };
  });
}

/** By rule word, with a list under its own name, and then what only effects change. */
export function factsOf({ world, program }: Play, thing: Thing): Record<string, Value> {
  const words = program.realm.lexicon.words.filter(({ of }) => of === thing.kind);
  const { dead = false, whereabouts, resources = {}, diseases = [], units = [] } = thing.extra;
  const more = {
    character: { alive: !dead, whereabouts: world.byId.get(whereabouts ?? '')?.name ?? null },
    settlement: { governor: world.living(thing.seat)?.name ?? null, resources, outbreaks: diseases },
    army: { commander: world.living(thing.seat)?.name ?? null, units },
    faction: {},
  };
  return {
    ...Object.fromEntries(
      words.map(({ name, fact = name, takes }) => [
        takes.length > 0 ? fact : name,
        plain(factOf(thing, fact)),
      ]),
    ),
    ...more[thing.kind],
  };
}

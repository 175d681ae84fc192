import { variablesOf } from '../../events/schema/story.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { isList, isRecord, sameValue, type Value } from '../../game/value.ts';
import type { Input } from '../inputs.ts';
import { factsOf, queueOf, variablesIn } from '../inspect.ts';
import type { Playthrough } from '../playthrough.ts';
import type { Play } from '../state.ts';
import type { Thing } from '../thing.ts';
import type { OptionView, PopupView } from '../trace.ts';
import { inputText, rounded } from '../wording.ts';
import type { Expectation, optionStates } from './scenario-schema.ts';

/** What is so, or else why the question makes no sense. A misspelt name must fail even where "false" is expected. */
type Finding = { readonly value: Value } | { readonly lack: string };

const lacks = (what: string, name: string, known: readonly string[]): Finding => ({
  lack: `there is no ${what} “${name}”.${didYouMean(nearest(name, known))}`.replace(/\.$/, ''),
});

/** As a scenario holds and compares it. The order of a list does not count. */
export function settled(value: Value): Value {
  if (isList(value))
    return value.map(settled).sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, settled(item)]));
  return typeof value === 'number' ? rounded(value) : value;
}

export function pageOf({ open }: Play): string {
  return open ? `${open.view.event}/${open.view.page}` : 'none';
}

export function stateOf({ shown, enabled }: OptionView): (typeof optionStates)[number] {
  return enabled ? 'enabled' : shown ? 'greyed' : 'hidden';
}

/** The living before the dead. */
function thingsNamed({ world }: Play, name: string): Thing[] {
  return [...world.things, ...Array.from(world.byId.values()).reverse()].filter((one) => one.name === name);
}

const namesIn = ({ world }: Play): string[] => world.things.map(({ name }) => name);

export function variableFinding(play: Play, name: string, of: string | undefined): Finding {
  const declared = variablesOf(play.program.realm.story);
  const variable = declared.find((one) => one.name.toLowerCase() === name.toLowerCase());
  const names = declared.map((one) => one.name);
  if (!variable) return lacks('variable', name, names);
  const { scope = 'global' } = variable;
  const isOwned = scope !== 'global' && scope !== 'local';
  if (isOwned !== (of !== undefined))
    return {
      lack: isOwned ? `each ${scope} has its own, so it needs "of"` : `it is ${scope}, so it takes no "of"`,
    };
  if (of !== undefined && !thingsNamed(play, of).some(({ kind }) => kind === scope))
    return lacks(scope, of, namesIn(play));
  const runOf = (owner = ''): number => (scope === 'local' ? Number(owner.replace(/\D/g, '')) : 0);
  const [latest] = variablesIn(play)
    .filter((view) => view.variable === variable && view.isSet && (!isOwned || view.owner === of))
    .sort((a, b) => runOf(b.owner) - runOf(a.owner));
  return { value: latest ? latest.value : null };
}

export function factFinding(play: Play, fact: string, of: string): Finding {
  const all = thingsNamed(play, of).map((thing) => factsOf(play, thing));
  if (all.length === 0) return lacks('character, faction, settlement or army', of, namesIn(play));
  const facts = all.find((one) => Object.hasOwn(one, fact));
  return facts ? { value: facts[fact] ?? null } : lacks('fact', fact, all.flatMap(Object.keys));
}

export function dueDays(play: Play, event: string): number[] {
  return queueOf(play).flatMap((one) => (one.event === event && one.kind !== 'lapse' ? one.due : []));
}

export function timesFired({ trace }: Playthrough, event: string): number {
  return trace.filter((entry) => entry.kind === 'begin' && entry.event === event).length;
}

const shown = (value: Value): string => (value === null ? 'unset' : JSON.stringify(value));

/** A clause, such as `Wrecks is 1`. */
export function expectationText(expectation: Expectation): string {
  if ('page' in expectation)
    return expectation.page === 'none' ? 'no popup is open' : `${expectation.page} is open`;
  if ('text' in expectation) return `the popup says “${expectation.text}”`;
  if ('day' in expectation) return `it is day ${expectation.day}`;
  if ('option' in expectation) return `the option ${expectation.option} is ${expectation.is}`;
  if ('fired' in expectation) {
    const { fired, is } = expectation;
    if (!is) return `${fired} has not fired`;
    return `${fired} has fired${is === true ? '' : is === 1 ? ' once' : ` ${is} times`}`;
  }
  if ('queued' in expectation) {
    const { queued, is } = expectation;
    return `${queued} is ${is === false ? 'not queued' : is === true ? 'queued' : `queued for day ${is}`}`;
  }
  const name = 'fact' in expectation ? expectation.fact : expectation.variable;
  return `${name}${expectation.of === undefined ? '' : ` of ${expectation.of}`} is ${shown(expectation.is)}`;
}

/** How a scenario's failure is put. */
export interface Sentences {
  readonly input: (input: Input, popup: string) => string;
  /** `popup` is the open one, as `event/page`. */
  readonly expectation: (expectation: Expectation, popup: string) => string;
  readonly reason: (reason: string) => string;
}

/** With the ids that a scenario's file holds. */
export const plainSentences: Sentences = {
  input: inputText,
  expectation: expectationText,
  reason: (reason) => reason,
};

function textsOf({ title, body, options }: PopupView): string[] {
  return [title, body, ...options.flatMap(({ shown, text, reason }) => (shown ? [text, reason] : []))];
}

/** Undefined where it holds. Otherwise what is so instead, as a clause. */
export function unmet(
  playthrough: Playthrough,
  expectation: Expectation,
  sentences = plainSentences,
): string | undefined {
  const { play } = playthrough;
  const [view, page] = [play.open?.view, pageOf(play)];
  const unless = (holds: boolean, actual: Expectation): string | undefined =>
    holds ? undefined : sentences.expectation(actual, page);
  if ('page' in expectation) return unless(expectation.page === page, { page });
  if ('day' in expectation) return unless(expectation.day === play.day, { day: play.day });
  if ('text' in expectation || 'option' in expectation) {
    if (!view) return expectationText({ page });
    if ('text' in expectation)
      return unless(
        textsOf(view).some((text) => text.includes(expectation.text)),
        { text: view.body },
      );
    const option = view.options.find(({ id }) => id === expectation.option);
    if (!option) return sentences.reason(`${page} has no option “${expectation.option}”`);
    return unless(expectation.is === stateOf(option), { ...expectation, is: stateOf(option) });
  }
  if ('fired' in expectation || 'queued' in expectation) {
    const [{ is }, event] = [expectation, 'fired' in expectation ? expectation.fired : expectation.queued];
    const names = play.program.events.map(({ name }) => name);
    const missing = names.includes(event) ? undefined : lacks('event', event, names);
    if (missing && 'lack' in missing) return missing.lack;
    if ('fired' in expectation) {
      const times = timesFired(playthrough, event);
      return unless(is === times || is === times > 0, { ...expectation, is: times });
    }
    const days = dueDays(play, event);
    const holds = typeof is === 'number' ? days.includes(is) : is === days.length > 0;
    return unless(holds, { ...expectation, is: days[0] ?? false });
  }
  const finding =
    'fact' in expectation
      ? factFinding(play, expectation.fact, expectation.of)
      : variableFinding(play, expectation.variable, expectation.of);
  if ('lack' in finding) return finding.lack;
  const is = settled(finding.value);
  return unless(sameValue(is, settled(expectation.is)), { ...expectation, is });
}

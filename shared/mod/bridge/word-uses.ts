import { eventPath } from '../../events/schema/event.ts';
import { bindingsOf } from '../../rules/bindings.ts';
import { usesScriptOf } from '../../rules/expressions/word-script.ts';
import { callsIn } from '../../rules/forms/guard.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import { eventScaffold, scaffolds } from '../../rules/scaffolds.ts';
import type { Word } from '../../rules/word.ts';
import { parseScript } from '../../script/parse-script.ts';
import { tokenise } from '../../script/tokens.ts';
import { eventsOf } from '../events/built.ts';
import { eventsNeeding } from '../events/needs.ts';
import type { MethodState, Mod, ModClass } from '../model.ts';
import { missingBindings } from '../rules.ts';
import { bridgeOf } from './bridge-state.ts';
import { readBack } from './bridge-text.ts';

/** A method of a class, which may have inherited it. `file` and `line` are where it is declared. */
export interface MethodUse {
  readonly class: string;
  readonly method: string;
  readonly file: string;
  readonly line: number;
}

/** Every overridable method of the mod, under each name that `namesIn` finds in it. */
function usesBy(
  mod: Mod,
  namesIn: (self: ModClass, method: MethodState) => readonly string[],
): ReadonlyMap<string, readonly MethodUse[]> {
  const uses = new Map<string, MethodUse[]>();
  for (const self of mod.classes) {
    for (const method of Object.values(self.methods)) {
      for (const name of namesIn(self, method)) {
        const list = uses.get(name) ?? [];
        list.push({ class: self.name, method: method.name, file: method.file, line: method.line });
        uses.set(name, list);
      }
    }
  }
  return uses;
}

export function usesOfCalls(mod: Mod): ReadonlyMap<string, readonly MethodUse[]> {
  const { namespace, bindings } = bridgeOf(mod);
  return usesBy(mod, (_self, { body }) => callsIn(body, namespace, bindings));
}

/** Tokens between spaces, so that a search minds neither layout nor comments, and matches only whole names. */
function spaced(code: string): string {
  const texts = tokenise(code).tokens.flatMap(({ kind, text }) =>
    kind === 'string' || text === '' ? [] : text,
  );
  return ` ${texts.join(' ')} `;
}

/** By name, for the words that have script of their own. Hand-written methods count too. */
export function usesOfWords(mod: Mod, words: readonly Word[]): ReadonlyMap<string, readonly MethodUse[]> {
  const declared = words.filter(({ isDeclared, script }) => isDeclared && script !== undefined);
  const marks = words.flatMap(({ name, of, script, isDeclared }) => {
    const mark = script?.replace('{it}', '').replace(/[({].*$/, '');
    return mark && !isDeclared ? [{ name, of, mark: spaced(mark) }] : [];
  });
  return usesBy(mod, ({ type }, { body, node }) => {
    const code = spaced(body);
    return [
      ...marks.filter(({ of, mark }) => code.includes(mark) && (of !== 'building' || type?.state)),
      ...declared.filter((word) => usesScriptOf(word, node)),
    ].map(({ name }) => name);
  });
}

export interface WordUse {
  readonly file: string;
  readonly line: number;
  readonly class: string;
  readonly label: string;
}

/** The methods and events that read a declared word, or add to it. */
export function usesOfWord(mod: Mod, name: string): WordUse[] {
  const word = lexiconOf(mod.profile).find(name);
  if (!word) return [];
  const [calls, byCall] = [bindingsOf(word), usesOfCalls(mod)];
  const methods = [
    ...calls.flatMap((call) => byCall.get(call.name) ?? []),
    ...(usesOfWords(mod, [word]).get(name) ?? []),
  ].map(({ method, ...use }) => ({ ...use, label: `${use.class}.${method}` }));
  const events = eventsOf(mod).built.filter(
    ({ text }) =>
      callsIn(text, bridgeOf(mod).namespace, calls).length > 0 ||
      (word.script !== undefined && parseScript(text).declarations.some((node) => usesScriptOf(word, node))),
  );
  return [
    ...new Map(methods.map((use) => [use.label, use])).values(),
    ...events.map((event) => ({
      file: eventPath(event.name),
      line: 1,
      class: event.name,
      label: event.name,
    })),
  ];
}

export interface InactiveBinding {
  readonly binding: string;
  /** They do nothing in the game until it is bound. */
  readonly methods: readonly MethodUse[];
  readonly events: readonly string[];
  /** Where a scaffold is bound: the holes that those events need, and that it lacks. */
  readonly holes?: readonly string[];
}

/** Each binding that is in use and not bound, with all that does nothing in the game because of it. */
export function inactiveBindings(mod: Mod): readonly InactiveBinding[] {
  const { calls, supplied, namespace, file, path, bindings } = bridgeOf(mod);
  // The game sees only the bridge, so a binding that has not reached it counts for nothing.
  const bound = file === 'current' ? supplied : readBack(mod.scripts.get(path), bindings);
  const uses = usesBy(mod, (self, { name, body }) => [
    ...new Set([...missingBindings(mod, self, name), ...callsIn(body, namespace, bindings)]),
  ]);
  const ofCalls = calls
    .filter(({ name }) => !Object.hasOwn(bound, name))
    .map(({ name }) => ({
      binding: name,
      methods: uses.get(name) ?? [],
      events: (eventsNeeding(mod).get(name) ?? []).map(({ event }) => event),
    }));
  const ofScaffolds = scaffolds.flatMap(({ name }) => {
    const events = eventsOf(mod).built.filter(({ missing }) => missing.includes(name));
    const holes =
      name === eventScaffold.name ? [...new Set(events.flatMap((event) => event.holesLacking))] : [];
    if (events.length === 0) return [];
    return {
      binding: name,
      methods: [],
      events: events.map((event) => event.name),
      ...(holes.length > 0 && { holes }),
    };
  });
  return [...ofCalls, ...ofScaffolds];
}

/** The names of what it keeps inactive, as a report lists them. */
export function inactiveNames({ methods, events }: InactiveBinding): string[] {
  return [...methods.map((use) => `${use.class}.${use.method}`), ...events];
}

/** `Age`, or `Event (lacks {{title}})`. */
export function inactiveLabel({ binding, holes }: InactiveBinding): string {
  return holes ? `${binding} (lacks ${holes.map((hole) => `{{${hole}}}`).join(', ')})` : binding;
}

import type { Mod } from './model.ts';

/** A question that was put to a mod, and its answer then. */
export interface Look {
  readonly ask: (mod: Mod) => unknown;
  readonly answer: unknown;
}

const watching = Symbol('watching');

interface Watch {
  readonly mod: Mod;
  readonly looks: Look[];
}

type Watched = Mod & { readonly [watching]?: Watch };

/**
 * A narrow question about a mod, such as who lists a class. Watched code that asks it depends on the answer alone,
 * and not on all that was read to find it. Answers are compared by identity, and lists by their entries.
 */
export function lookup<Keys extends unknown[], Answer>(
  ask: (mod: Mod, ...keys: Keys) => Answer,
): (mod: Mod, ...keys: Keys) => Answer {
  return (mod: Watched, ...keys) => {
    const watch = mod[watching];
    const answer = ask(watch?.mod ?? mod, ...keys);
    watch?.looks.push({ ask: (later) => ask(later, ...keys), answer });
    return answer;
  };
}

/** The mod itself, as the key of a cache. Watched code that asks for it depends on every edit. */
export const wholeMod = lookup((mod) => mod);

const find = lookup((mod, name: string) => mod.find(name));
const scriptAt = lookup((mod, path: string) => mod.scriptAt(path));
const part = lookup((mod, key: string | symbol): unknown => Reflect.get(mod, key));

/** Runs code on a mod, and notes all that it looked at. */
export function watched<T>(mod: Mod, run: (mod: Mod) => T): { value: T; looks: readonly Look[] } {
  const watch: Watch = { mod, looks: [] };
  const view: Mod = new Proxy(mod, {
    get(_, key) {
      if (key === watching) return watch;
      if (key === 'find') return (name: string) => find(view, name);
      return key === 'scriptAt' ? (path: string) => scriptAt(view, path) : part(view, key);
    },
  });
  return { value: run(view), looks: watch.looks };
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length === b.length && a.every((entry, i) => isSame(entry, b[i]));
}

/** Whether code that took these looks would see the same in another state of the mod. */
export function stillHold(looks: readonly Look[], mod: Mod): boolean {
  return looks.every(({ ask, answer }) => isSame(ask(mod), answer));
}

import { wholeMod } from './lookup.ts';
import type { Mod } from './model.ts';

/** Works out an index once for each state of a mod, so that a check of every class stays linear. */
export function perMod<T extends object>(build: (mod: Mod) => T): (mod: Mod) => T {
  const built = new WeakMap<Mod, T>();
  return (given) => {
    const mod = wholeMod(given);
    const index = built.get(mod) ?? build(mod);
    built.set(mod, index);
    return index;
  };
}

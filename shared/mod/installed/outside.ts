import { gameTypes } from '../../engine/game-types.ts';
import { type Declared, indexSymbols, isKind, type Symbols } from '../../engine/symbols.ts';
import type { Profile } from '../../game/profile.ts';
import type { Outside } from '../model.ts';
import { readClass, type Reading } from '../read/read-class.ts';
import { declarationsOf } from '../read/scripts.ts';
import type { Neighbour } from './installation.ts';
import { scriptsOf } from './neighbours.ts';

/** With the engine's side of it. */
export interface OutsideWorkings {
  readonly outside: Outside;
  readonly symbols: Symbols;
  readonly reading: (name: string) => Reading | undefined;
}

function workOut(neighbours: readonly Neighbour[], profile: Profile): OutsideWorkings {
  const scripts = new Map(neighbours.flatMap(scriptsOf).map((script) => [script.path, script]));
  const [types, content] = [gameTypes(profile), new Set(profile.gameClasses.map(({ name }) => name))];
  // The game may declare `UTrait` itself in script. The profile stands for it all the same, or no class would have a form.
  const declared = [...scripts.values()]
    .flatMap(declarationsOf)
    .filter(({ name }) => !types.has(name) || content.has(name));
  const symbols = indexSymbols(declared);
  const readings = new Map<Declared, Reading>();
  const read = (one: Declared | undefined): Reading | undefined => {
    if (!isKind(one, 'class', 'struct') || one.node.kind !== 'class') return undefined;
    const reading = readings.get(one) ?? readClass((path) => scripts.get(path), symbols, profile, one);
    readings.set(one, reading);
    return reading;
  };
  let classes: ReturnType<Outside['classes']> | undefined;
  return {
    symbols,
    reading: (name) => read(symbols.get(name)?.find(({ node }) => node.kind === 'class')),
    outside: {
      neighbours,
      scripts,
      declared,
      classes: () => (classes ??= declared.flatMap((one) => read(one)?.modClass ?? [])),
    },
  };
}

const known = new WeakMap<readonly Neighbour[], WeakMap<Profile, OutsideWorkings>>();

/** They are read among themselves and without the open mod, so that no edit of it reads them again. */
export function readOutside(neighbours: readonly Neighbour[], profile: Profile): OutsideWorkings {
  const byProfile = known.get(neighbours) ?? new WeakMap<Profile, OutsideWorkings>();
  const workings = byProfile.get(profile) ?? workOut(neighbours, profile);
  known.set(neighbours, byProfile.set(profile, workings));
  return workings;
}

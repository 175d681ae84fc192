import { type Declared, declaredIn, indexSymbols, isKind, type Symbols } from '../engine/symbols.ts';
import type { Profile } from '../game/profile.ts';
import { positionsIn } from '../script/lines.ts';
import { parseScript } from '../script/parse-script.ts';
import { isScriptPath, type ModFiles, type UnreadableFile } from './files.ts';
import type { Mod, Script } from './model.ts';
import { readClass, type Reading } from './read/read-class.ts';

export interface ReadOptions {
  /** An earlier state of the mod. What has not changed since is not worked out again. */
  readonly previous?: Mod | undefined;
  readonly unreadable?: readonly UnreadableFile[] | undefined;
}

interface Workings {
  readonly symbols: Symbols;
  readonly readings: ReadonlyMap<Declared, Reading>;
}

const workings = new WeakMap<Mod, Workings>();
const declarations = new WeakMap<Script, readonly Declared[]>();

function declarationsOf(script: Script): readonly Declared[] {
  const declared = declarations.get(script) ?? declaredIn(script);
  declarations.set(script, declared);
  return declared;
}

function readScripts(files: ModFiles, previous: Mod | undefined): Map<string, Script> {
  const scripts = new Map<string, Script>();
  for (const path of Object.keys(files).filter(isScriptPath).sort()) {
    const text = files[path]?.text ?? '';
    const before = previous?.scripts.get(path);
    scripts.set(
      path,
      before?.text === text ? before : { ...parseScript(text), path, position: positionsIn(text) },
    );
  }
  return scripts;
}

function workOut(
  scripts: ReadonlyMap<string, Script>,
  profile: Profile,
  earlier: Workings | undefined,
): Workings {
  const all = [...scripts.values()].flatMap(declarationsOf);
  const symbols = indexSymbols(all);
  const readings = new Map<Declared, Reading>();
  for (const declared of all) {
    if (!isKind(declared, 'class', 'struct') || declared.node.kind !== 'class') continue;
    const before = earlier?.readings.get(declared);
    readings.set(
      declared,
      before?.resolver.moveTo(symbols) ? before : readClass(scripts, symbols, profile, declared),
    );
  }
  return { symbols, readings };
}

/** Parses a mod's script and runs each class to find its values. It never fails: faults are part of the result. */
export function readMod(files: ModFiles, profile: Profile, { previous, unreadable }: ReadOptions = {}): Mod {
  const scripts = readScripts(files, previous);
  const earlier = previous?.profile === profile ? workings.get(previous) : undefined;
  const hasSameScripts =
    previous?.scripts.size === scripts.size &&
    [...scripts].every(([path, script]) => previous.scripts.get(path) === script);
  const { symbols, readings } = earlier && hasSameScripts ? earlier : workOut(scripts, profile, earlier);
  const mod: Mod = {
    profile,
    files,
    unreadable: unreadable ?? previous?.unreadable ?? [],
    scripts,
    classes: Array.from(readings.values(), ({ modClass }) => modClass),
    find: (name) => symbols.get(name)?.flatMap((declared) => readings.get(declared) ?? [])[0]?.modClass,
  };
  workings.set(mod, { symbols, readings });
  return mod;
}

/** The engine's side of a class, ready to run against this state of the mod. */
export function readingOf(mod: Mod, className: string): Reading | undefined {
  const { symbols, readings } = workings.get(mod) ?? {};
  const reading = symbols?.get(className)?.flatMap((declared) => readings?.get(declared) ?? [])[0];
  if (!symbols || !reading) return undefined;
  // States of the mod share readings, and a reading may have looked up more while it served another.
  return reading.resolver.moveTo(symbols)
    ? reading
    : readClass(mod.scripts, symbols, mod.profile, reading.declared);
}

/** Every name that the mod declares: classes, structs, enums, functions and constants. */
export function declaredNames(mod: Mod): readonly Declared[] {
  return [...mod.scripts.values()].flatMap(declarationsOf);
}

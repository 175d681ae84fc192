import { type Declared, indexSymbols, isKind, layered, type Symbols } from '../engine/symbols.ts';
import type { Profile } from '../game/profile.ts';
import { extendedProfile } from './extension/extended-profile.ts';
import { isScriptPath, type ModFiles, type UnreadableFile } from './files.ts';
import { type Installation, nothingInstalled } from './installed/installation.ts';
import { learnedProfile } from './installed/learned-profile.ts';
import { neighboursOf } from './installed/loading-beside.ts';
import { type OutsideWorkings, readOutside } from './installed/outside.ts';
import { wholeMod } from './lookup.ts';
import type { Mod, ModSource, Script, ScriptAt } from './model.ts';
import { readClass, type Reading } from './read/read-class.ts';
import { declarationsOf, readScript } from './read/scripts.ts';

export interface ReadOptions {
  /** An earlier state of the mod. What has not changed since is not worked out again. */
  readonly previous?: Mod | undefined;
  readonly unreadable?: readonly UnreadableFile[] | undefined;
  readonly assets?: readonly string[] | undefined;
  readonly installation?: Installation | undefined;
}

interface Workings {
  readonly symbols: Symbols;
  readonly readings: ReadonlyMap<Declared, Reading>;
  readonly around: OutsideWorkings;
}

const workings = new WeakMap<Mod, Workings>();

function readScripts(files: ModFiles, previous: Mod | undefined): Map<string, Script> {
  const scripts = new Map<string, Script>();
  for (const path of Object.keys(files).filter(isScriptPath).sort()) {
    const text = files[path]?.text ?? '';
    const before = previous?.scripts.get(path);
    scripts.set(path, before?.text === text ? before : readScript(path, text));
  }
  return scripts;
}

function workOut(
  { scripts, scriptAt, profile }: Pick<Mod, 'scripts' | 'scriptAt' | 'profile'>,
  around: OutsideWorkings,
  earlier: Workings | undefined,
): Workings {
  const all = [...scripts.values()].flatMap(declarationsOf);
  const symbols = layered(indexSymbols(all), around.symbols);
  const readings = new Map<Declared, Reading>();
  for (const declared of all) {
    if (!isKind(declared, 'class', 'struct') || declared.node.kind !== 'class') continue;
    const before = earlier?.readings.get(declared);
    readings.set(
      declared,
      before?.resolver.moveTo(symbols) ? before : readClass(scriptAt, symbols, profile, declared),
    );
  }
  return { symbols, readings, around };
}

function ownReading({ symbols, readings }: Workings, name: string): Reading | undefined {
  return symbols.get(name)?.flatMap((declared) => readings.get(declared) ?? [])[0];
}

/**
 * Parses a mod's script and runs each class to find its values. It never fails: faults are part of the result.
 * `stock` is the studio's own profile, to which extensions and the installed game then add.
 */
export function readMod(files: ModFiles, stock: Profile, options: ReadOptions = {}): Mod {
  const { previous } = options;
  const installation = options.installation ?? previous?.installation ?? nothingInstalled;
  const neighbours = neighboursOf(installation, files);
  const profile = learnedProfile(extendedProfile(stock, files, neighbours), neighbours);
  const around = readOutside(neighbours, profile);
  const { outside } = around;
  const scripts = readScripts(files, previous);
  const scriptAt: ScriptAt = (path) => scripts.get(path) ?? outside.scripts.get(path);
  const earlier = previous?.outside === outside ? workings.get(previous) : undefined;
  const hasSameScripts =
    previous?.scripts.size === scripts.size &&
    [...scripts].every(([path, script]) => previous.scripts.get(path) === script);
  const own = earlier && hasSameScripts ? earlier : workOut({ scripts, scriptAt, profile }, around, earlier);
  const mod: Mod = {
    stock,
    profile,
    files,
    unreadable: options.unreadable ?? previous?.unreadable ?? [],
    assets: options.assets ?? previous?.assets ?? [],
    installation,
    outside,
    scripts,
    scriptAt,
    classes: Array.from(own.readings.values(), ({ modClass }) => modClass),
    find: (name) => (ownReading(own, name) ?? around.reading(name))?.modClass,
  };
  workings.set(mod, own);
  return mod;
}

/** The same mod in another state. */
export function withFiles(mod: Mod, files: ModFiles): Mod {
  return readMod(files, mod.stock, { previous: mod });
}

/** All that another thread needs to read the same mod, with `readMod(source.files, profile, source)`. */
export function sourceOf({ files, unreadable, assets, installation }: Mod): ModSource {
  return { files, unreadable, assets, installation };
}

/** The engine's side of a class, ready to run against this state of the mod. */
export function readingOf(mod: Mod, className: string): Reading | undefined {
  const own = workings.get(wholeMod(mod));
  const reading = own && ownReading(own, className);
  if (!reading) return own?.around.reading(className);
  // States of the mod share readings, and a reading may have looked up more while it served another.
  return reading.resolver.moveTo(own.symbols)
    ? reading
    : readClass(mod.scriptAt, own.symbols, mod.profile, reading.declared);
}

/** The names of the base game and of other mods, which the mod's script may use too. */
export function outsideSymbols(mod: Mod): Symbols {
  return readOutside(mod.outside.neighbours, mod.profile).symbols;
}

/** Every name that the mod declares: classes, structs, enums, functions and constants. */
export function declaredNames(mod: Mod): readonly Declared[] {
  return [...mod.scripts.values()].flatMap(declarationsOf);
}

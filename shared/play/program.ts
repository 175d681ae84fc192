import { Run } from '../engine/budget.ts';
import type { CompiledFunction } from '../engine/compile/code.ts';
import { type Datum, type Instance, instanceOf, Unknown } from '../engine/data.ts';
import { openProgram } from '../engine/program.ts';
import { Resolver } from '../engine/resolver.ts';
import { nowhere, type Surroundings } from '../engine/surroundings.ts';
import { declaredIn, indexSymbols, isKind, layered, type Source } from '../engine/symbols.ts';
import { type BuiltEvent, sharedScriptPath } from '../events/build.ts';
import type { Mark } from '../events/script/pen.ts';
import { sharedScript } from '../events/script/shared-script.ts';
import { libraryName, type Realm } from '../events/words/scope.ts';
import { bridgeOf } from '../mod/bridge/bridge-state.ts';
import { bridgeText } from '../mod/bridge/bridge-text.ts';
import { eventsOf, realmOf } from '../mod/events/built.ts';
import type { Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { outsideSymbols } from '../mod/read-mod.ts';
import { bridgePath } from '../rules/bindings.ts';
import { isGeneratedPath } from '../rules/generated.ts';
import { listeners } from '../rules/scaffolds.ts';
import { parseScript } from '../script/parse-script.ts';

export interface Runner {
  readonly has: (name: string) => boolean;
  /** Calls a function by its full name, with a fresh budget. Throws an `Unknown` where it cannot be run. */
  readonly call: (name: string, surroundings: Surroundings, ...args: Datum[]) => Datum;
}

/** The script of a mod's events, ready for the engine. */
export interface StoryProgram extends Runner {
  readonly realm: Realm;
  readonly library: string;
  /** The function to call each day, if there is one. */
  readonly daily: string | undefined;
  readonly events: readonly BuiltEvent[];
  /** By a function's full name. */
  readonly marks: ReadonlyMap<string, { readonly event: BuiltEvent; readonly mark: Mark }>;
  /** A scene with no slot filled. Throws an `Unknown` for an event that has no script. */
  readonly blankScene: (event: BuiltEvent) => Instance;
  /** The same, with more script that only the preview has. */
  readonly with: (script: string) => Runner;
}

function runnerOf(mod: Mod, realm: Realm, sources: readonly Source[]): Runner {
  const symbols = layered(indexSymbols(sources.flatMap((source) => declaredIn(source))), outsideSymbols(mod));
  const program = openProgram(new Resolver(symbols, mod.profile, realm.factionType), () => undefined);
  const [compiled, run] = [new Map<string, CompiledFunction>(), new Run()];
  const compile = (name: string): CompiledFunction => {
    const [declared] = symbols.get(name) ?? [];
    if (!isKind(declared, 'function'))
      throw new Unknown('An error in the event keeps its script from being written. See the problems.');
    const made = program.function(declared)();
    compiled.set(name, made);
    return made;
  };
  return {
    has: (name) => symbols.get(name) !== undefined,
    call: (name, surroundings, ...args) => {
      run.restart(surroundings);
      return (compiled.get(name) ?? compile(name)).call(run, null, args);
    },
  };
}

/** It runs what the events' files give, which is what is on disk unless that was changed by hand. */
export const programOf: (mod: Mod) => StoryProgram = perMod((mod) => {
  const [{ built: events }, realm, { namespace, supplied, bindings }] = [
    eventsOf(mod),
    realmOf(mod),
    bridgeOf(mod),
  ];
  const sourceOf = (path: string, text: string): Source => {
    const onDisk = mod.scripts.get(path);
    return onDisk?.text === text ? onDisk : { ...parseScript(text), path };
  };
  const sources = [
    ...events.map(({ path, playedText }) => sourceOf(path, playedText)),
    sourceOf(
      sharedScriptPath,
      sharedScript(
        realm,
        events.map(({ text }) => text),
        supplied,
      ) ?? '',
    ),
    sourceOf(
      bridgePath,
      bridgeText(
        namespace,
        bindings.filter((binding) => binding.kind === 'call'),
        {},
      ),
    ),
    ...[...mod.scripts.values()].filter(({ path }) => !isGeneratedPath(path)),
  ];
  const blanks = events.flatMap(({ logic: { pen, struct } }) =>
    struct.length > 0
      ? `namespace ${pen.namespace} { ${pen.sceneType} Blank() { ${pen.sceneType} S; return S; } }`
      : [],
  );
  sources.push(sourceOf('Scenes.as', blanks.join('\n')));
  const [runner, daily] = [runnerOf(mod, realm, sources), `${libraryName(realm)}::${listeners.day.name}`];
  return {
    ...runner,
    daily: runner.has(daily) ? daily : undefined,
    realm,
    library: libraryName(realm),
    events,
    marks: new Map(
      events.flatMap((event) =>
        Array.from(event.logic.pen.marks, ([name, mark]) => [name, { event, mark }] as const),
      ),
    ),
    blankScene: ({ logic }) => instanceOf(runner.call(`${logic.pen.namespace}::Blank`, nowhere)),
    with: (script) => runnerOf(mod, realm, [...sources, sourceOf('Preview.as', script)]),
  };
});

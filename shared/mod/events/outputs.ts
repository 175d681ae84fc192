import { eventScriptFolder, sharedScriptPath } from '../../events/build.ts';
import { eventPath } from '../../events/schema/event.ts';
import { sharedScript } from '../../events/script/shared-script.ts';
import { isGeneratedPath, isUntouched, sourceNamedIn, stamped } from '../../rules/generated.ts';
import { withPlainLineEnds } from '../../script/lines.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import type { Mod, ModClass, Script } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { type Events, eventsOf } from './built.ts';
import { readStory } from './sources.ts';

/** A generated file of the mod's events. */
export interface Output {
  readonly path: string;
  /** The file that it is made from. */
  readonly source: string;
  /** What it should hold. Undefined where it should not exist, or is `kept`. */
  readonly text: string | undefined;
  /** `stale` is missing, out of date or no longer needed. A `kept` one has no usable source, and is left alone. */
  readonly state: 'current' | 'stale' | 'edited' | 'kept';
}

/** The studio's own output, which is edited and checked at its source. */
export function isGeneratedClass({ scripts }: Mod, { file }: ModClass): boolean {
  return isGeneratedPath(file) && sourceNamedIn(scripts.get(file)?.text ?? '') !== undefined;
}

const untouched = new WeakMap<Script, boolean>();

function outputAt(
  script: Script | undefined,
  path: string,
  source: string,
  text: string | undefined,
): Output {
  if (script?.text === text || (script && withPlainLineEnds(script.text) === text))
    return { path: script?.path ?? path, source, text, state: 'current' };
  if (script && !untouched.has(script)) untouched.set(script, isUntouched(script.text));
  return {
    path: script?.path ?? path,
    source,
    text,
    state: script && !untouched.get(script) ? 'edited' : 'stale',
  };
}

const sharedSource = 'Studio/events';

const sharedTexts = new WeakMap<
  Events,
  { readonly scripts: readonly string[]; readonly text: string | undefined }
>();

/** Remembered, since it is made from all of the events' script. */
function sharedText(mod: Mod, scripts: readonly string[]): string | undefined {
  const [events, bridge] = [eventsOf(mod), bridgeOf(mod)];
  const known = sharedTexts.get(events);
  if (known?.scripts.length === scripts.length && known.scripts.every((one, i) => one === scripts[i]))
    return known.text;
  const body = sharedScript(bridge, scripts, bridge.supplied);
  const text = body && stamped(sharedSource, body);
  sharedTexts.set(events, { scripts, text });
  return text;
}

export const outputsOf: (mod: Mod) => readonly Output[] = perMod((mod) => {
  // A disk may spell the folders in another case.
  const onDisk = new Map([...mod.scripts.values()].map((script) => [script.path.toLowerCase(), script]));
  // Without the story, events would be written as if it were empty.
  const built = readStory(mod)?.ok === false ? [] : eventsOf(mod).built;
  const made = built.map(({ name, path, text }) =>
    outputAt(onDisk.get(path.toLowerCase()), path, eventPath(name), text),
  );
  const taken = new Set(made.map(({ path }) => path));
  const kept = [...onDisk].flatMap(([lower, { path, text }]): Output[] => {
    const source =
      lower.startsWith(`${eventScriptFolder.toLowerCase()}/`) && !taken.has(path)
        ? sourceNamedIn(text)
        : undefined;
    return source === undefined ? [] : [{ path, source, text: undefined, state: 'kept' }];
  });
  const all = [...made, ...kept].toSorted((a, b) => (a.source < b.source ? -1 : 1));
  const script = onDisk.get(sharedScriptPath.toLowerCase());
  // A file of the modder's own that happens to stand there is none of the studio's business.
  if (all.length === 0 && (!script || sourceNamedIn(script.text) === undefined)) return [];
  const texts = all.map(
    ({ path, text, state }) =>
      (state === 'kept' || state === 'edited' ? mod.scripts.get(path)?.text : text) ?? '',
  );
  return [...all, outputAt(script, sharedScriptPath, sharedSource, sharedText(mod, texts))];
});

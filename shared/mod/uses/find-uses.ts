import { eventNameOf } from '../../events/schema/event.ts';
import { storyPath } from '../../events/schema/story.ts';
import { contextIn } from '../../events/words/context.ts';
import { isGeneratedPath } from '../../rules/generated.ts';
import { lineEnd, lineStart, positionsIn } from '../../script/lines.ts';
import { contains, type Span } from '../../script/span.ts';
import { bindingsFile } from '../bridge/bindings-file.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { allMentions, type Placed } from '../events/mentions.ts';
import { outputsOf } from '../events/outputs.ts';
import { extensionFolder } from '../extension/extension-file.ts';
import type { SourceFile } from '../files.ts';
import type { Mod, Place, Script } from '../model.ts';
import { perMod } from '../per-mod.ts';
import { spotsInLoneName, spotsInRule } from './in-rule-text.ts';
import { baselineSpots, savedSpots } from './in-saved.ts';
import { spotsInBinding, spotsInScript } from './in-script.ts';
import { type JsonString, spanInFile, stringsIn } from './json-strings.ts';
import { type Respell, type Spot, type Target, targetOf } from './target.ts';

export type UseKind =
  | 'declaration'
  | 'script'
  /** In script that the studio makes anew from a source, which has the use too. */
  | 'generated'
  | 'event'
  | 'story'
  | 'binding'
  | 'extension'
  | 'world'
  | 'scenario'
  | 'snapshot'
  /** An accepted problem, which follows a rename but needs nothing to exist. */
  | 'baseline'
  | 'settings';

/** A place that names something. Its span is of the file's own text, script or JSON. */
export interface Use extends Place {
  readonly kind: UseKind;
  /** The class or event that holds it. */
  readonly class?: string | undefined;
  /** In JSON: its path, as `pages.0.when`. */
  readonly field?: string;
  /** The line as typed, or the part of a long one around it. */
  readonly code: string;
  /** The name, within `code`. */
  readonly marked: Span;
  readonly respell: Respell;
}

const reach = 60;

function excerptAt(text: string, { start, end }: Span): Pick<Use, 'code' | 'marked'> {
  const before = text.slice(lineStart(text, start), start).trimStart();
  const after = text.slice(end, lineEnd(text, end)).trimEnd();
  // No cut may leave half of a wide character.
  const head = before.length > reach ? `…${before.slice(-reach).replace(/^\p{Cs}/u, '')}` : before;
  const tail = after.length > reach ? `${after.slice(0, reach).replace(/\p{Cs}$/u, '')}…` : after;
  return {
    code: head + text.slice(start, end) + tail,
    marked: { start: head.length, end: head.length + end - start },
  };
}

/** The generated files that the next edit would write anew. */
const remadeIn = perMod((mod) => {
  const bridge = bridgeOf(mod);
  const outputs = outputsOf(mod).flatMap(({ path, state }) =>
    state === 'current' || state === 'stale' ? path : [],
  );
  const hasSource = bridge.file !== 'edited' && bindingsFile.path in mod.files;
  return new Set([...outputs, ...(hasSource ? [bridge.path] : [])]);
});

function usesInScript(mod: Mod, script: Script, target: Target): Use[] {
  const { path: file, text, position } = script;
  return spotsInScript(mod, script, target).map(({ start, end, respell, owner, declares }) => ({
    kind:
      isGeneratedPath(file) && remadeIn(mod).has(file) ? 'generated' : declares ? 'declaration' : 'script',
    file,
    line: position(start).line,
    span: { start, end },
    class: owner,
    ...excerptAt(text, { start, end }),
    respell,
  }));
}

const mentionsByPlace = perMod(
  (mod) =>
    new Map(allMentions(mod).map((one): [string, Placed] => [`${one.file}:${one.path.join('.')}`, one])),
);

function storySpots(mod: Mod, file: string, { path, text, isKey }: JsonString, target: Target): Spot[] {
  if (isKey) return [];
  const mention = mentionsByPlace(mod).get(`${file}:${path.join('.')}`);
  if (mention?.role === 'rule') return spotsInRule(text, contextIn(mention.scope), target);
  if (mention?.role === 'trait')
    return spotsInLoneName(text, { kind: 'class', base: 'UTrait' }, contextIn(mention.scope), target);
  const key = path.findLast((step) => typeof step === 'string');
  const isClassField = key === 'class' || key === 'among' || key === 'event';
  return isClassField && text === target.name
    ? [{ start: 0, end: text.length, respell: (name) => name }]
    : [];
}

export function kindOfFile(file: string): UseKind {
  if (eventNameOf(file) !== undefined) return 'event';
  const named: Readonly<Record<string, UseKind>> = {
    [storyPath]: 'story',
    [bindingsFile.path]: 'binding',
    'Studio/baseline.json': 'baseline',
    [extensionFolder]: 'extension',
    'Studio/cast.json': 'world',
    'Studio/scenarios': 'scenario',
    'Studio/snapshots': 'snapshot',
  };
  return named[file.split('/', 2).join('/')] ?? 'settings';
}

/** A word's script may call the mod's own, and a type or a default may be one of its classes. */
function extensionSpots(mod: Mod, { path, text, isKey }: JsonString, target: Target): Spot[] {
  const key = isKey ? '' : String(path.findLast((step) => typeof step === 'string'));
  const isValue = !target.isScriptOnly && ['default', 'sample'].includes(key) && text === target.name;
  return isValue || ['script', 'type', 'returns', 'base'].includes(key)
    ? spotsInBinding(mod, text, target)
    : [];
}

function finderFor(
  mod: Mod,
  file: string,
  strings: readonly JsonString[],
  target: Target,
): (string: JsonString) => Spot[] {
  switch (kindOfFile(file)) {
    case 'event':
    case 'story':
      return (string) => storySpots(mod, file, string, target);
    case 'binding':
      return ({ path, text, isKey }) =>
        isKey || path[0] !== 'bindings' ? [] : spotsInBinding(mod, text, target, String(path[1]));
    case 'extension':
      return (string) => extensionSpots(mod, string, target);
    case 'baseline':
      return (string) => baselineSpots(string, target);
    default:
      return savedSpots(mod, strings, target);
  }
}

function usesInJson(mod: Mod, file: string, source: SourceFile, target: Target): Use[] {
  const [kind, strings, position] = [kindOfFile(file), stringsIn(source), positionsIn(source.text)];
  const spotsIn = finderFor(mod, file, strings, target);
  return strings.flatMap((string) =>
    spotsIn(string).map((spot): Use => {
      const span = spanInFile(source.text, string, spot);
      return {
        kind,
        file,
        line: position(span.start).line,
        span,
        class: eventNameOf(file),
        field: string.path.join('.'),
        ...excerptAt(source.text, span),
        respell(name) {
          const text = spot.respell(name);
          const isSame = text === string.text.slice(spot.start, spot.end);
          return isSame ? source.text.slice(span.start, span.end) : JSON.stringify(text).slice(1, -1);
        },
      };
    }),
  );
}

/** Every place in the mod that names a class, an event or another name of script, its own declaration included. */
export function placesNaming(mod: Mod, name: string): Use[] {
  const target = targetOf(mod, name);
  const studioFiles = Object.entries(mod.files)
    .filter(([file]) => file.startsWith('Studio/'))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    ...[...mod.scripts.values()].flatMap((script) => usesInScript(mod, script, target)),
    ...studioFiles.flatMap(([file, source]) => usesInJson(mod, file, source, target)),
  ];
}

/** What would break without it: so not what it says of itself, nor what generated script only repeats. */
export function usesOf(mod: Mod, name: string): Use[] {
  const self = mod.find(name);
  return placesNaming(mod, name).filter(
    (use) =>
      !['declaration', 'generated', 'baseline'].includes(use.kind) &&
      use.class !== name &&
      !(use.file === self?.file && contains(self.span, use.span)),
  );
}

/** Where the base game's script or another mod's names something that only this mod declares. */
export function usesOutside(mod: Mod, name: string): Use[] {
  if (mod.outside.declared.some((declared) => declared.name === name)) return [];
  const target = targetOf(mod, name);
  return [...mod.outside.scripts.values()].flatMap((script) => usesInScript(mod, script, target));
}

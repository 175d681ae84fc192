import type { At, Path } from '../../events/graph.ts';
import { eventNameOf, eventPath } from '../../events/schema/event.ts';
import type { Effect } from '../../events/schema/effect.ts';
import { storyPath } from '../../events/schema/story.ts';
import type { Pen, Use, UseKind } from '../../events/script/pen.ts';
import { isGeneratedPath } from '../../rules/generated.ts';
import { eventsOf } from '../../mod/events/built.ts';
import { outputsOf } from '../../mod/events/outputs.ts';
import { eventSources, readStory } from '../../mod/events/sources.ts';
import type { Mod } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import type { Report } from '../check.ts';

/** The story's and each event's. None without the story, since all that it declares would seem to be missing. */
export function pensOf(mod: Mod): readonly Pen[] {
  return readStory(mod)?.ok === false ? [] : eventsOf(mod).pens;
}

export function eventPens(mod: Mod): readonly Pen[] {
  return pensOf(mod).slice(1);
}

/** A pen keeps its identity until its event or the story changes, so a keystroke works out one event anew. */
export function perPen<T>(build: (pen: Pen, mod: Mod) => T): (pen: Pen, mod: Mod) => T {
  const built = new WeakMap<Pen, { readonly value: T }>();
  return (pen, mod) => {
    const known = built.get(pen) ?? { value: build(pen, mod) };
    built.set(pen, known);
    return known.value;
  };
}

/** For a check that reads no more than one event and the story. */
export function onEach(
  pens: (mod: Mod) => readonly Pen[],
  run: (pen: Pen, mod: Mod) => Iterable<Report>,
): (mod: Mod) => Report[] {
  const reportsOf = perPen((pen, mod) => [...run(pen, mod)]);
  return (mod) => pens(mod).flatMap((pen) => reportsOf(pen, mod));
}

export function usesBy(pen: Pen, kind: UseKind): Use[] {
  return pen.uses.filter((use) => use.kind === kind);
}

export function isWithin(inner: At, { file, path }: At): boolean {
  return inner.file === file && path.every((step, i) => inner.path[i] === step);
}

export interface PlacedEffect extends At {
  readonly effect: Effect;
}

function effectsIn(file: string, value: unknown, path: Path): PlacedEffect[] {
  if (typeof value !== 'object' || value === null || path.at(-1) === 'with') return [];
  const inner = Object.entries(value).flatMap(([key, member]) =>
    effectsIn(file, member, [...path, Array.isArray(value) ? Number(key) : key]),
  );
  return 'do' in value ? [{ file, path, effect: Object(value) }, ...inner] : inner;
}

/** All that stand in the pen's own file, however deep. */
export const effectsOf: (pen: Pen, mod: Mod) => readonly PlacedEffect[] = perPen((pen, mod) =>
  pen === eventsOf(mod).pens[0]
    ? effectsIn(storyPath, pen.realm.story, [])
    : effectsIn(eventPath(pen.event.name), pen.event.document, []),
);

/** Texts whose uses are not all known: files at fault, script without a source, and script that reaches into events. */
const unreadTexts = perMod((mod): readonly string[] => {
  const paths = [
    ...eventsOf(mod).faults.map(({ file }) => file),
    ...eventSources(mod).flatMap((source) => ('fault' in source ? source.path : [])),
    ...outputsOf(mod).flatMap(({ path, state }) => (state === 'kept' || state === 'edited' ? path : [])),
    ...[...mod.scripts.values()].flatMap(({ path, text }) =>
      !isGeneratedPath(path) && /Story::|Event::|Bridge::(Remember|Recall|OpenEvent)/.test(text) ? path : [],
    ),
  ];
  return [...new Set(paths)].map((path) => mod.files[path]?.text.toLowerCase() ?? '');
});

/** Whether something that the checks cannot follow may use this name, so that "nothing does" would be a guess. */
export function mayBeUsed(mod: Mod, name: string): boolean {
  return (
    mod.unreadable.some(({ path }) => eventNameOf(path) !== undefined) ||
    unreadTexts(mod).some((text) => text.includes(name.toLowerCase()))
  );
}

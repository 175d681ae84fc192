import { eventNameOf, eventPath } from '../events/schema/event.ts';
import { eventsOf } from '../mod/events/built.ts';
import { outputsOf } from '../mod/events/outputs.ts';
import type { Mod } from '../mod/model.ts';
import { usesOf } from '../mod/references.ts';
import { readJson } from '../mod/studio/json-document.ts';
import type { Span } from '../script/span.ts';
import { splitLines } from './text-changes.ts';

/** A place that names a class or an event: a span of script, or a field of an event or of the story. */
export interface ContentUse {
  readonly file: string;
  readonly line: number;
  readonly class?: string | undefined;
  readonly span?: Span;
  readonly field?: string;
  /** The line as typed. */
  readonly code: string;
}

const naming = new Set(['class', 'follows', 'has_seen', 'times_seen', 'days_since', 'state']);

/** What would break without it. Generated script only repeats its source, so the source is given instead. */
export function contentUses(mod: Mod, name: string): readonly ContentUse[] {
  const generated = new Set(outputsOf(mod).flatMap(({ path, state }) => (state === 'kept' ? [] : path)));
  const { uses, built } = eventsOf(mod);
  const places = [
    ...uses.filter((use) => naming.has(use.kind) && use.name === name),
    ...built.flatMap(({ name: other, document: { trigger } }) =>
      trigger?.event === name ? { file: eventPath(other), path: ['trigger', 'event'] } : [],
    ),
  ].filter(({ file }) => eventNameOf(file) !== name);
  const inEvents = new Map(places.map((place) => [`${place.file}:${place.path.join('.')}`, place]));
  return [
    ...usesOf(mod, name).filter(({ file }) => !generated.has(file)),
    ...Array.from(inEvents.values(), ({ file, path }): ContentUse => {
      const text = mod.files[file]?.text ?? '';
      const json = readJson(text);
      const line = json.ok ? json.remark([...path], '').line : 1;
      const code = splitLines(text)[line - 1]?.trim() ?? '';
      return { file, line, class: eventNameOf(file), field: path.join('.'), code };
    }),
  ];
}

import type { At } from '../../events/graph.ts';
import { eventNameOf } from '../../events/schema/event.ts';
import { storyPath } from '../../events/schema/story.ts';
import { readEvent, readStory } from '../../mod/events/sources.ts';
import { editAt, fieldOf } from '../../mod/events/spot.ts';
import type { Mod } from '../../mod/model.ts';
import type { Report } from '../check.ts';
import type { Fix } from '../problem.ts';

/** A report on a place in an event or in the story. */
export function reportAt(mod: Mod, at: At, message: string, fix?: Fix): Report {
  const { file, path } = at;
  const reading = file === storyPath ? readStory(mod) : readEvent(mod, file);
  const said = { file, class: eventNameOf(file), field: fieldOf(at), message, fix };
  if (!reading?.ok) return { ...said, line: 1 };
  const { offset, length, children } = reading.document.nodeAt([...path]);
  // Of a list or an object, only the opening bracket is marked.
  const span = { start: offset, end: offset + (children ? 1 : length) };
  return { ...said, line: reading.document.remark([...path], message).line, span };
}

/** Undefined removes what stands there. */
export function fixAt(mod: Mod, title: string, at: At, value: unknown): Fix {
  return { title, edits: [editAt(mod, at, value)] };
}

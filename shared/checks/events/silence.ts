import { type At, within } from '../../events/graph.ts';
import { eventNameOf } from '../../events/schema/event.ts';
import type { Ignore } from '../../events/schema/parts.ts';
import { storyPath } from '../../events/schema/story.ts';
import type { Edit } from '../../mod/edit.ts';
import { eventSources, readEvent, readStory } from '../../mod/events/sources.ts';
import { editAt, valueAt } from '../../mod/events/spot.ts';
import type { Mod } from '../../mod/model.ts';
import type { InEvents } from '../check.ts';
import type { Problem } from '../problem.ts';
import { withEvent } from './example.ts';
import { reportAt } from './places.ts';

/** Undefined unless the file is a sound event or story. */
function ignoresIn(mod: Mod, file: string): readonly Ignore[] | undefined {
  const reading =
    file === storyPath ? readStory(mod) : eventNameOf(file) === undefined ? undefined : readEvent(mod, file);
  return reading?.ok ? (reading.content.ignore ?? []) : undefined;
}

function listAt(file: string): At {
  return { file, path: ['ignore'] };
}

/** In the story, a silence holds for one variable, named rule, pool or option set. */
function subjectOf(mod: Mod, { file, field = '' }: Problem): string | undefined {
  const name =
    file === storyPath ? valueAt(mod, { file, path: [...field.split('.').slice(0, 2), 'name'] }) : undefined;
  return typeof name === 'string' ? name : undefined;
}

export function isSilencedInEvent(mod: Mod, problem: Problem): boolean {
  const ignores = problem.severity === 'error' ? undefined : ignoresIn(mod, problem.file);
  return (ignores ?? []).some(
    ({ code, name, reason }) =>
      code === problem.code &&
      reason.trim() !== '' &&
      (name === undefined || name.toLowerCase() === subjectOf(mod, problem)?.toLowerCase()),
  );
}

export function eventSilenceEdit(mod: Mod, problem: Problem, reason: string): Edit | undefined {
  const { file, code } = problem;
  const ignores = ignoresIn(mod, file);
  return (
    ignores &&
    editAt(mod, within(listAt(file), ignores.length), { code, name: subjectOf(mod, problem), reason })
  );
}

export const reasonlessIgnores: InEvents = {
  failing: withEvent({ ignore: [{ code: 'event-spam', reason: '' }] }),
  passing: withEvent({ times: undefined, ignore: [{ code: 'event-spam', reason: 'It is the heartbeat.' }] }),
  run: (mod) =>
    [storyPath, ...eventSources(mod).map(({ path }) => path)].flatMap((file) =>
      (ignoresIn(mod, file) ?? []).flatMap(({ reason }, i) =>
        reason.trim() === ''
          ? reportAt(mod, within(listAt(file), i, 'reason'), 'This silences nothing until it has a reason.')
          : [],
      ),
    ),
};

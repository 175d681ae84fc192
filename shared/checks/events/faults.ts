import { storyPath } from '../../events/schema/story.ts';
import type { Fault, FaultCode } from '../../events/script/pen.ts';
import { eventsOf } from '../../mod/events/built.ts';
import { eventSources, readStory } from '../../mod/events/sources.ts';
import { valueAt } from '../../mod/events/spot.ts';
import type { Mod } from '../../mod/model.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import { check, type Report } from '../check.ts';
import type { Fix } from '../problem.ts';
import { withEvent } from './example.ts';
import { fixAt, reportAt } from './places.ts';
import { plainlyMeant } from './slips.ts';

/** Mends a near miss of the message's guess, or of a bare word. */
function guessedFix(mod: Mod, fault: Fault): Fix | undefined {
  const text = valueAt(mod, fault);
  if (typeof text !== 'string') return undefined;
  const { start = 0, end = text.length } = fault.span ?? {};
  const [, before = '', typed = '', after = ''] = /^(\W*)([\w.]+)(\W*)$/.exec(text.slice(start, end)) ?? [];
  const meant = plainlyMeant(typed, [
    ...(/Did you mean ([\w.]+)\?$/.exec(fault.message)?.slice(1) ?? []),
    ...(fault.message.includes('is not a word') ? lexiconOf(mod.profile).words.map(({ name }) => name) : []),
  ]);
  if (!meant) return undefined;
  return fixAt(
    mod,
    `Change ${typed} to ${meant}`,
    fault,
    text.slice(0, start) + before + meant + after + text.slice(end),
  );
}

/** Reports what could not be written as script. */
export function faultsOf(code: FaultCode): (mod: Mod) => Report[] {
  return (mod) =>
    // Without the story, every use of what it declares would seem to be at fault.
    readStory(mod)?.ok === false
      ? []
      : eventsOf(mod).faults.flatMap((fault) =>
          fault.code === code ? reportAt(mod, fault, fault.message, guessedFix(mod, fault)) : [],
        );
}

export const eventInvalid = check({
  code: 'event-invalid',
  severity: 'error',
  when: 'An event or the story is not JSON, breaks its schema or is newer; a name is taken; an effect lacks a part.',
  on: 'mod',
  failing: {
    ...withEvent({ pages: [{ id: 'start', enter: [{ do: 'add_trait', who: 'ruler' }] }] }),
    'Studio/events/UTorn.json': '{ "version": 1, "pages": [{ "id": "start", "txet": "" }] }',
  },
  passing: withEvent({
    pages: [{ id: 'start', enter: [{ do: 'add_trait', who: 'ruler', class: 'UTimid' }] }],
  }),
  *run(mod) {
    const story = readStory(mod);
    if (story?.ok === false && mod.files[storyPath]) yield { file: storyPath, ...story.fault };
    for (const source of eventSources(mod))
      if ('fault' in source && mod.files[source.path])
        yield { file: source.path, class: source.name, ...source.fault };
    yield* faultsOf('event-invalid')(mod);
  },
});

export const eventNoStart = check({
  code: 'event-no-start',
  severity: 'error',
  when: 'It has no page, or starts at one that is not there.',
  on: 'mod',
  failing: withEvent({ start: 'opening' }),
  passing: withEvent({ start: 'start' }),
  run: faultsOf('event-no-start'),
});

export const linkDangling = check({
  code: 'link-dangling',
  severity: 'error',
  when: 'A page, option, event, named effect, pool or option set is not there.',
  fix: 'Takes the nearest name.',
  on: 'mod',
  failing: withEvent({ pages: [{ id: 'start', next: 'edn' }, { id: 'end' }] }),
  passing: withEvent({ pages: [{ id: 'start', next: 'end' }, { id: 'end' }] }),
  run: faultsOf('link-dangling'),
});

const grudge = { variables: [{ name: 'Grudge', type: 'int', scope: 'character' }] } as const;
const settingGrudge = { id: 'start', enter: [{ do: 'set', what: 'ruler.Grudge', to: '1' }] } as const;

export const varScope = check({
  code: 'var-scope',
  severity: 'error',
  when: 'A character’s or settlement’s variable has no slot before it, or another kind has one.',
  on: 'mod',
  failing: withEvent({ when: 'Grudge < 1', pages: [settingGrudge] }, grudge),
  passing: withEvent({ when: 'ruler.Grudge < 1', pages: [settingGrudge] }, grudge),
  run: faultsOf('var-scope'),
});

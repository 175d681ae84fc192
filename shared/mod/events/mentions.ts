import type { At } from '../../events/graph.ts';
import { storyPath } from '../../events/schema/story.ts';
import { type Mention, mentionsIn } from '../../events/words/mentions.ts';
import { eventScope, namedScope, topScope } from '../../events/words/scope.ts';
import type { Mod } from '../model.ts';
import { realmOf } from './built.ts';
import { eventSources, storyOf } from './sources.ts';

export type Placed = Mention & At;

/** In the story and in every event, also where nothing is in use. */
export function allMentions(mod: Mod): Placed[] {
  const [realm, events] = [realmOf(mod), eventSources(mod).filter((source) => 'document' in source)];
  const { conditions = [], effects = [], pools, optionSets } = storyOf(mod);
  const borrowed = eventScope(
    realm,
    events.flatMap(({ document }) => document.slots ?? []),
  );
  const inStory = [
    ...Object.entries({ conditions, effects }).flatMap(([key, items]) =>
      items.flatMap(({ parameters, ...body }, i) => [
        ...mentionsIn({ parameters }, [key, i], topScope(realm)),
        ...mentionsIn(body, [key, i], namedScope(realm, parameters)),
      ]),
    ),
    ...mentionsIn({ pools, optionSets }, [], borrowed),
  ];
  return [
    ...inStory.map((mention) => ({ ...mention, file: storyPath })),
    ...events.flatMap(({ path: file, document }) =>
      mentionsIn(document, [], eventScope(realm, document.slots)).map((mention) => ({ ...mention, file })),
    ),
  ];
}

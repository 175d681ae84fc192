import type { Effect } from '../../../shared/events/schema/effect.ts';
import type { EventDocument } from '../../../shared/events/schema/event.ts';
import type { Story } from '../../../shared/events/schema/story.ts';
import { sharedNames, wordNameFault } from '../../../shared/events/script/declarations.ts';
import type { Realm, Scope } from '../../../shared/events/words/scope.ts';
import { realmOf } from '../../../shared/mod/events/built.ts';
import { eventSources, storyOf } from '../../../shared/mod/events/sources.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { loopNamesIn } from '../../../shared/events/words/mentions.ts';

export type NamedRule = NonNullable<Story['conditions' | 'effects']>[number];

export const namesOf = (items: readonly { readonly name: string }[] = []): string[] =>
  items.map(({ name }) => name);

function wordsOf({ variables, conditions }: Story): string[] {
  return [...namesOf(variables), ...namesOf(conditions)];
}

/** For a variable or a named condition. `from` is what it is called now, unless it is new. */
export function storyWordFault(mod: Mod, name: string, from = ''): string | undefined {
  const story = storyOf(mod);
  const others = wordsOf(story).filter((_word, i, words) => i !== words.indexOf(from));
  const events = eventSources(mod).filter((source) => 'document' in source);
  // A slot or a parameter would hide it, wherever that is.
  const hiders = [
    ...events.flatMap(({ document }) => [...namesOf(document.slots), ...loopNamesIn(document)]),
    ...loopNamesIn(story),
    ...[...(story.conditions ?? []), ...(story.effects ?? [])].flatMap(({ parameters }) =>
      namesOf(parameters),
    ),
  ];
  return wordNameFault(realmOf(mod), name, [...others, ...hiders]);
}

export function parameterNameFault(
  mod: Mod,
  rule: NamedRule,
  index: number,
  name: string,
): string | undefined {
  const fellows = namesOf(rule.parameters).toSpliced(index, 1);
  return wordNameFault(realmOf(mod), name, [...fellows, ...loopNamesIn(rule), ...wordsOf(storyOf(mod))]);
}

export function slotNameFault(
  realm: Realm,
  event: EventDocument,
  index: number,
  name: string,
): string | undefined {
  const fellows = namesOf(event.slots).toSpliced(index, 1);
  return wordNameFault(realm, name, [...fellows, ...loopNamesIn(event), ...sharedNames({ realm })]);
}

export function loopNameFault({ effects }: Effect, scope: Scope, name: string): string | undefined {
  const outer = namesOf([...scope.holders, ...scope.parameters]);
  return wordNameFault(scope.realm, name, [...outer, ...sharedNames(scope), ...loopNamesIn(effects)]);
}

import { eventVersion, type EventDocument } from '../../../shared/events/schema/event.ts';
import { namePattern } from '../../../shared/events/schema/parts.ts';
import { byName, type Variable } from '../../../shared/events/schema/story.ts';
import { wordNameFault } from '../../../shared/events/script/declarations.ts';
import { ownHolders } from '../../../shared/events/script/posts.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';

/** The variable that `Deaths` or `governor.Grudge` would be, if it can be declared. */
export function variableFor(typed: string, type: Variable['type'], scope: Scope): Variable | undefined {
  const { realm, holders, parameters } = scope;
  const [name = '', slot, excess] = typed.split('.').toReversed();
  const { variables = [], conditions = [] } = realm.story;
  const taken = [...variables, ...conditions, ...holders, ...parameters].map((one) => one.name);
  if (excess !== undefined || !namePattern.test(name) || wordNameFault(realm, name, taken)) return undefined;
  if (slot === undefined) return { name, type };
  const kind = byName(holders, slot)?.kind;
  return kind === 'character' || kind === 'settlement' ? { name, type, scope: kind } : undefined;
}

/** An event that only others start, and that is given every slot at hand. */
export function newFollowUp(title: string, chain: string | undefined, scope: Scope): EventDocument {
  return {
    version: eventVersion,
    title,
    ...(chain !== undefined && { chain }),
    trigger: { on: 'follow_up' },
    slots: ownHolders(scope).map(({ name, kind, optional }) => ({ name, kind, pick: 'given', optional })),
    pages: [{ id: 'start' }],
  };
}

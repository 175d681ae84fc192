import { eventVersion, type EventDocument } from '../../../shared/events/schema/event.ts';
import { namePattern } from '../../../shared/events/schema/parts.ts';
import { byName, type Variable } from '../../../shared/events/schema/story.ts';
import { ownHolders } from '../../../shared/events/script/posts.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { storyWordFault } from './name-faults.ts';

/** The variable that `Deaths` or `governor.Grudge` would be, if it can be declared. */
export function variableFor(
  mod: Mod,
  typed: string,
  type: Variable['type'],
  { holders }: Scope,
): Variable | undefined {
  const [name = '', slot, excess] = typed.split('.').toReversed();
  if (excess !== undefined || !namePattern.test(name) || storyWordFault(mod, name)) return undefined;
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

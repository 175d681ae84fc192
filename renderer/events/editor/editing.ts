import { useMemo } from 'react';
import { eventScope, type Scope } from '../../../shared/events/words/scope.ts';
import { realmOf } from '../../../shared/mod/events/built.ts';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { useMod } from '../../state/open-mod.ts';
import type { PageLinks } from '../inputs/plain-fields.tsx';
import { makePage } from '../page-edits.ts';

/** What all parts of an event's form need. */
export interface Editing {
  readonly event: SoundEvent;
  readonly scope: Scope;
  readonly links: PageLinks;
}

export function useEditing(event: SoundEvent): Editing {
  const realm = realmOf(useMod());
  // The file is read anew with each edit, and a new scope would have every rule in the form read again.
  const slots = JSON.stringify(event.document.slots ?? []);
  const scope = useMemo(() => eventScope(realm, JSON.parse(slots)), [realm, slots]);
  const pages = event.document.pages.map(({ id }) => id);
  return { event, scope, links: { pages, onNewPage: (link) => makePage(event, link) } };
}

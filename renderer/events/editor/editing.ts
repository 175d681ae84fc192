import { useMemo } from 'react';
import { addPage, freePageId } from '../../../shared/events/changes.ts';
import type { At } from '../../../shared/events/graph.ts';
import type { EventDocument } from '../../../shared/events/schema/event.ts';
import { eventScope, type Scope } from '../../../shared/events/words/scope.ts';
import { realmOf } from '../../../shared/mod/events/built.ts';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { showPage } from '../event-view.ts';
import type { PageLinks } from '../inputs/plain-fields.tsx';

/** What all parts of an event's form need. */
export interface Editing {
  readonly event: SoundEvent;
  readonly scope: Scope;
  readonly links: PageLinks;
}

export function writeEvent({ name }: SoundEvent, document: EventDocument, label: string): boolean {
  return editOrExplain([{ kind: 'write-event', name, document }], { label });
}

export function makePage(event: SoundEvent, link?: At): void {
  const way = ['success', 'failure', 'poor'].find((key) => key === link?.path.at(-1));
  const id = freePageId(event.document, way);
  if (writeEvent(event, addPage(event.document, { id }, link?.path), `Add page ${id}`)) showPage(id);
}

export function useEditing(event: SoundEvent): Editing {
  const realm = realmOf(useMod());
  // The file is read anew with each edit, and a new scope would have every rule in the form read again.
  const slots = JSON.stringify(event.document.slots ?? []);
  const scope = useMemo(() => eventScope(realm, JSON.parse(slots)), [realm, slots]);
  const pages = event.document.pages.map(({ id }) => id);
  return { event, scope, links: { pages, onNewPage: (link) => makePage(event, link) } };
}

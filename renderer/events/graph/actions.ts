import { addPage, deletePage, idFault, pinPage, unpinPages } from '../../../shared/events/changes.ts';
import type { Link, NamedEvent } from '../../../shared/events/graph.ts';
import { eventPath } from '../../../shared/events/schema/event.ts';
import { announce } from '../../state/announce.ts';
import { select } from '../../state/selection.ts';
import { showPage } from '../event-view.ts';
import { writeEvent, writeLink } from '../page-edits.ts';
import type { Card } from './cards.ts';
import type { Point } from './sizes.ts';

export function relink(event: NamedEvent, link: Link, to: string | undefined): void {
  if (to === undefined || to !== link.to)
    writeLink(event, event.document, link.at, to, to === undefined ? 'Remove a link' : `Link to page ${to}`);
}

function makeMissingPage(event: NamedEvent, id: string): void {
  const { document } = event;
  const fault = idFault(
    id,
    document.pages.map((page) => page.id),
  );
  if (fault !== undefined) announce('refusal', 'failure', fault, `No page can be called “${id}”`);
  else if (writeEvent(event, addPage(document, { id }), `Add page ${id}`)) showPage(id);
}

export function removePage(event: NamedEvent, { name, index = 0 }: Card): void {
  writeEvent(event, deletePage(event.document, name, index), `Delete page ${name}`);
}

/** Steps by keyboard have a `mergeKey`, so that a run of them is undone as one. */
export function movePage(
  event: NamedEvent,
  { name, index = 0 }: Card,
  { x, y }: Point,
  mergeKey?: string,
): boolean {
  return writeEvent(event, pinPage(event.document, index, [x, y]), `Move page ${name}`, mergeKey);
}

export function freePages(event: NamedEvent): boolean {
  const document = unpinPages(event.document);
  return document === event.document || writeEvent(event, document, 'Tidy the graph');
}

/** What a click on a card does. */
export function openCard(event: NamedEvent, { kind, name }: Card): void {
  if (kind === 'page') showPage(name);
  else if (kind === 'missing-page') makeMissingPage(event, name);
  else if (kind === 'event') select({ file: eventPath(name) });
}

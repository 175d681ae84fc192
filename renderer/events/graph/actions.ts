import {
  addPage,
  deletePage,
  freePageId,
  idFault,
  linkTo,
  pinPage,
  unpinPages,
} from '../../../shared/events/changes.ts';
import type { Link, NamedEvent } from '../../../shared/events/graph.ts';
import { type EventDocument, eventPath } from '../../../shared/events/schema/event.ts';
import { storyPath } from '../../../shared/events/schema/story.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { announce } from '../../state/announce.ts';
import { currentMod, editOrExplain } from '../../state/open-mod.ts';
import { select } from '../../state/selection.ts';
import { showPage } from '../event-view.ts';
import { editAt } from '../../../shared/mod/events/spot.ts';
import type { Card } from './cards.ts';
import type { Point } from './sizes.ts';

function written({ name }: NamedEvent, document: EventDocument): Edit {
  return { kind: 'write-event', name, document };
}

/** Writes `document` and a link as one step. A shared option's link is in the story's file. */
function writeLink(
  event: NamedEvent,
  document: EventDocument,
  { at }: Link,
  to: string | undefined,
  label: string,
): boolean {
  if (at.file !== storyPath) return editOrExplain([written(event, linkTo(document, at.path, to))], { label });
  const isDone = editOrExplain([written(event, document), editAt(currentMod(), at, to)], { label });
  if (isDone)
    announce('shared-link', 'warning', 'That option is shared, so its link changed wherever it is offered.');
  return isDone;
}

export function relink(event: NamedEvent, link: Link, to: string | undefined): void {
  if (to === undefined || to !== link.to)
    writeLink(event, event.document, link, to, to === undefined ? 'Remove a link' : `Link to page ${to}`);
}

export function makePage(event: NamedEvent, link?: Link, place?: Point): void {
  const id = freePageId(event.document);
  const document = addPage(event.document, { id, ...(place && { at: [place.x, place.y].map(Math.round) }) });
  const label = `Add page ${id}`;
  if (
    link ? writeLink(event, document, link, id, label) : editOrExplain([written(event, document)], { label })
  )
    showPage(id);
}

function makeMissingPage(event: NamedEvent, id: string): void {
  const { document } = event;
  const fault = idFault(
    id,
    document.pages.map((page) => page.id),
  );
  if (fault !== undefined) announce('refusal', 'failure', fault, `No page can be called “${id}”`);
  else if (editOrExplain([written(event, addPage(document, { id }))], { label: `Add page ${id}` }))
    showPage(id);
}

export function removePage(event: NamedEvent, { name, index = 0 }: Card): void {
  editOrExplain([written(event, deletePage(event.document, name, index))], { label: `Delete page ${name}` });
}

/** Steps by keyboard have a `mergeKey`, so that a run of them is undone as one. */
export function movePage(
  event: NamedEvent,
  { name, index = 0 }: Card,
  { x, y }: Point,
  mergeKey?: string,
): boolean {
  const moved = written(event, pinPage(event.document, index, [x, y]));
  return editOrExplain([moved], { label: `Move page ${name}`, mergeKey });
}

export function freePages(event: NamedEvent): boolean {
  const document = unpinPages(event.document);
  return (
    document === event.document || editOrExplain([written(event, document)], { label: 'Tidy the graph' })
  );
}

/** What a click on a card does. */
export function openCard(event: NamedEvent, { kind, name }: Card): void {
  if (kind === 'page') showPage(name);
  else if (kind === 'missing-page') makeMissingPage(event, name);
  else if (kind === 'event') select({ file: eventPath(name) });
}

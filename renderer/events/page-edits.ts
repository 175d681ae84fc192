import { addPage, freePageId, linkTo } from '../../shared/events/changes.ts';
import type { At, NamedEvent } from '../../shared/events/graph.ts';
import type { EventDocument } from '../../shared/events/schema/event.ts';
import { storyPath } from '../../shared/events/schema/story.ts';
import { editAt } from '../../shared/mod/events/spot.ts';
import { announce } from '../state/announce.ts';
import { currentMod, editOrExplain } from '../state/open-mod.ts';
import { showPage } from './event-view.ts';
import type { Point } from './graph/sizes.ts';

export function writeEvent(
  { name }: NamedEvent,
  document: EventDocument,
  label: string,
  mergeKey?: string,
): boolean {
  return editOrExplain([{ kind: 'write-event', name, document }], { label, mergeKey });
}

/** Writes `document` and a link as one step. A shared option's link is in the story's file. */
export function writeLink(
  event: NamedEvent,
  document: EventDocument,
  link: At,
  to: string | undefined,
  label: string,
): boolean {
  if (link.file !== storyPath) return writeEvent(event, linkTo(document, link.path, to), label);
  const isDone = editOrExplain(
    [{ kind: 'write-event', name: event.name, document }, editAt(currentMod(), link, to)],
    { label },
  );
  if (isDone)
    announce('shared-link', 'warning', 'That option is shared, so its link changed wherever it is offered.');
  return isDone;
}

/** Adds a page and shows it. `link` then leads there, and `place` pins it on the graph. */
export function makePage(event: NamedEvent, link?: At, place?: Point): void {
  const way = ['success', 'failure', 'poor'].find((key) => key === link?.path.at(-1));
  const id = freePageId(event.document, way);
  const document = addPage(event.document, { id, ...(place && { at: [place.x, place.y].map(Math.round) }) });
  const label = `Add page ${id}`;
  if (link ? writeLink(event, document, link, id, label) : writeEvent(event, document, label)) showPage(id);
}

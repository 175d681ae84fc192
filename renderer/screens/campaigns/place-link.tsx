import type { ReactElement, ReactNode } from 'react';
import { offersOf, topOf, within } from '../../../shared/events/graph.ts';
import { eventPath } from '../../../shared/events/schema/event.ts';
import { findEvent, storyOf } from '../../../shared/mod/events/sources.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { eventLabel, optionLabel } from '../../events/player/model/names.ts';
import { LinkButton } from '../../previews/link-button.tsx';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { announce } from '../../state/announce.ts';

interface Place {
  readonly event: string;
  readonly page?: string | undefined;
  readonly option?: string | undefined;
}

/** Goes as near as the mod now allows, since it may have changed after the batch. */
function revealPlace({ event, page, option }: Place): void {
  const mod = currentMod();
  const source = findEvent(mod, event);
  if (!source) return announce('history', 'warning', `${event} is no longer in the mod.`);
  const pages = 'document' in source ? source.document.pages : [];
  const found = pages.find(({ id }) => id === page);
  if (!found) return reveal({ file: eventPath(event), tab: 'form' });
  const pageAt = within(topOf(source), 'pages', pages.indexOf(found));
  const at = offersOf(found, pageAt, storyOf(mod)).find(({ id }) => id === option)?.at ?? pageAt;
  return reveal({ file: at.file, field: fieldOf(within(at, found.silent ? 'id' : 'text')) });
}

export function PlaceLink({ children, ...place }: Place & { readonly children?: ReactNode }): ReactElement {
  const mod = useMod();
  const { event, page = '', option } = place;
  const steps = [eventLabel(mod, event), page, option && optionLabel(mod, event, page, option)];
  return (
    <LinkButton onClick={() => revealPlace(place)}>
      {children ?? steps.filter(Boolean).join(' › ')}
    </LinkButton>
  );
}

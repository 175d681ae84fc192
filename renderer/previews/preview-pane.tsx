import { createElement, type ReactElement } from 'react';
import { entry } from '../../shared/game/profile.ts';
import { type ContentClass, isContent, type ModClass } from '../../shared/mod/model.ts';
import { useSelectedEvent } from '../events/event-view.ts';
import { EventPlayer } from '../events/player/event-player.tsx';
import { previews } from './previews.ts';
import { DeclarationPreview } from './types/declaration-preview.tsx';
import { ModPreview } from './types/mod-preview.tsx';

export function ClassPreview({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  return createElement(entry(previews, modClass.type.id) ?? DeclarationPreview, { modClass });
}

/** Anything but a content class or a sound event, such as `mod.json` or a helper, shows the mod as a whole. */
export function PreviewPane({ modClass }: { readonly modClass: ModClass | undefined }): ReactElement {
  const event = useSelectedEvent();
  if (event && 'document' in event) return <EventPlayer event={event} />;
  if (!modClass || !isContent(modClass)) return <ModPreview />;
  return <ClassPreview modClass={modClass} />;
}

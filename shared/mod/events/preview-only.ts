import type { EventDocument } from '../../events/schema/event.ts';
import type { Mod } from '../model.ts';
import { eventsOf } from './built.ts';

/** Whether an event uses it, for each feature that the profile marks as preview-only. */
export const usesFeature: Readonly<Record<string, (document: EventDocument) => boolean>> = {
  speaker: ({ pages }) => pages.some(({ speaker, silent }) => speaker && !silent),
};

export interface PreviewOnlyUse {
  readonly feature: string;
  readonly label: string;
  readonly events: readonly string[];
}

/** What the preview shows of this mod, and no binding can bring into the game. */
export function previewOnlyUses(mod: Mod): PreviewOnlyUse[] {
  return mod.profile.eventFeatures.flatMap(({ id, label, support }) => {
    const users =
      support === 'preview-only'
        ? eventsOf(mod).built.filter(({ document }) => usesFeature[id]?.(document))
        : [];
    return users.length > 0 ? { feature: id, label, events: users.map(({ name }) => name) } : [];
  });
}

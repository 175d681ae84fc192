import { type Path, startOf } from '../../shared/events/graph.ts';
import { type EventDocument, triggerOf } from '../../shared/events/schema/event.ts';
import type { Value } from '../../shared/game/value.ts';

/** A documented property of the game's class, as an event's file holds it. */
export interface EventProperty {
  /** Undefined where the file has no place for it. */
  readonly path: (event: EventDocument) => Path | undefined;
  /** Undefined where the file leaves it out. */
  readonly read: (event: EventDocument) => Value | undefined;
  /** What the file is to hold, where that is not the value itself. Undefined removes the key. */
  readonly stored?: (value: Value, event: EventDocument) => Value | undefined;
  /** Why a player would not notice it. */
  readonly idle?: (event: EventDocument) => string | false;
}

/** The start page, or the first that shows a popup where that one is silent. */
function firstShown(event: EventDocument): number {
  const start = event.pages.findIndex(({ id, silent }) => id === startOf(event) && !silent);
  return start >= 0 ? start : event.pages.findIndex(({ silent }) => !silent);
}

function keyed(key: 'title' | 'weight' | 'firstDay' | 'lastDay' | 'cooldown' | 'images'): EventProperty {
  return { path: () => [key], read: (event) => event[key] };
}

export const eventProperties: Readonly<Record<string, EventProperty>> = {
  EventTitle: {
    ...keyed('title'),
    idle: (event) =>
      event.pages[firstShown(event)]?.title !== undefined && 'The first page has a title of its own.',
  },
  EventBody: {
    path: (event) => (firstShown(event) < 0 ? undefined : ['pages', firstShown(event), 'text']),
    read: (event) => event.pages[firstShown(event)]?.text,
    idle: (event) =>
      !!event.pages[firstShown(event)]?.variants?.length &&
      'The first page has variants, which are shown instead where they apply.',
  },
  ImageCategories: keyed('images'),
  BaseWeight: {
    ...keyed('weight'),
    idle: (event) =>
      event.disabled
        ? 'The event is disabled.'
        : triggerOf(event).on !== 'periodic' && 'Only a periodic event is drawn by its weight.',
  },
  MinGameDay: keyed('firstDay'),
  MaxGameDay: { ...keyed('lastDay'), stored: (value) => (value === 0 ? undefined : value) },
  CooldownDays: {
    ...keyed('cooldown'),
    idle: ({ times, cooldown }) =>
      times === 1 && !!cooldown && 'It fires only once. Set bOneTimeOnly to false for the cooldown to count.',
  },
  bOneTimeOnly: {
    path: () => ['times'],
    read: ({ times }) => (times === undefined ? undefined : times === 1),
    stored: (isOnce, { times }) => (isOnce ? 1 : times === 1 ? undefined : times),
  },
};

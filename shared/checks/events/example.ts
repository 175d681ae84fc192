import { type EventDocument, eventPath } from '../../events/schema/event.ts';
import { type Story, storyPath } from '../../events/schema/story.ts';

/** The files of a check's example. An event fires once and has one page, unless it says otherwise. */
export function withEvents(
  events: Readonly<Record<string, Partial<EventDocument>>>,
  story?: Omit<Story, 'version'>,
): Record<string, string> {
  const text = (content: object): string => JSON.stringify({ version: 1, ...content }, null, 2);
  const plain = { title: 'An omen', times: 1, pages: [{ id: 'start', text: 'A comet.' }] };
  return {
    ...Object.fromEntries(
      Object.entries(events).map(([name, event]) => [eventPath(name), text({ ...plain, ...event })]),
    ),
    ...(story && { [storyPath]: text(story) }),
  };
}

export function withEvent(
  event: Partial<EventDocument>,
  story?: Omit<Story, 'version'>,
): Record<string, string> {
  return withEvents({ UOmen: event }, story);
}

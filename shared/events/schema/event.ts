import * as Type from 'typebox';
import { seasons } from '../../game/calendar.ts';
import { effectDefinitions, effects, slotKinds } from './effect.ts';
import { pageSchema, routeSchema } from './page.ts';
import { choice, flag, type Frozen, ignores, list, name, record, text, whole } from './parts.ts';

export const triggerKinds = [
  'periodic',
  'follow_up',
  'trait_gained',
  'trait_lost',
  'built',
  'outbreak',
  'season',
  'opened',
  'finished',
  'signal',
] as const;

export type TriggerKind = (typeof triggerKinds)[number];

const triggerSchema = record({
  on: Type.Enum([...triggerKinds], { description: 'follow_up is for an event that only others start.' }),
  class: text('Only this trait, building or disease.'),
  season: choice(seasons, 'Only as this season begins.'),
  event: text('The event that is opened or finished.'),
  signal: text('The signal’s name.'),
  filter: text('A condition on the given slots. If it fails, nothing happens at all.'),
});

const slotSchema = record({
  name: name('What rules and texts call it.'),
  kind: Type.Enum([...slotKinds]),
  pick: choice(
    ['random', 'highest', 'lowest', 'given'],
    'Random if left out. A given slot is filled by the trigger or by the event before.',
  ),
  of: text('An earlier slot, whose they are. The player’s realm if left out.'),
  where: text('A condition on each candidate.'),
  by: text('The value that they are ranked by.'),
  optional: flag('The event fires without it.'),
  mayBeDead: flag('A character who is handed on need not be alive.'),
});

export const eventVersion = 1;

export const eventSchema = Type.Object(
  {
    $schema: text('For editors.'),
    version: Type.Literal(eventVersion),
    title: text('The heading of its pages.'),
    chain: Type.Optional(name('The story that it is a step of.')),
    disabled: flag('It never fires.'),
    trigger: Type.Optional(triggerSchema),
    weight: Type.Optional(
      Type.Number({ minimum: 0, maximum: 1_000_000, description: 'In the periodic draw. 100 if left out.' }),
    ),
    priority: whole(
      'Of the events that could fire together, only the highest do. 0 if left out.',
      -1_000_000,
    ),
    fallback: flag('It fires only if no other could.'),
    firstDay: whole('It cannot fire before this day.'),
    lastDay: whole('It cannot fire after this day.', 1),
    cooldown: whole('The days before it may fire again.'),
    times: whole('How often it may fire in all.', 1),
    onePer: text('A slot, or realm. It does not fire while it is open for the same one.'),
    images: list(Type.String(), 'The game’s image categories.'),
    slots: list(slotSchema, 'Filled in order. ruler and realm are always there.'),
    when: text('A condition.'),
    otherwise: effects('If it is triggered or followed up, and the condition fails.'),
    route: Type.Optional(routeSchema),
    start: text('The first page, where the route picks none. The first in the list if left out.'),
    pages: Type.Array(pageSchema),
    ignore: ignores,
  },
  {
    additionalProperties: false,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scriptorium event',
    definitions: effectDefinitions,
  },
);

export type EventDocument = Frozen<Type.Static<typeof eventSchema>>;
export type Trigger = Frozen<Type.Static<typeof triggerSchema>>;
export type Slot = Frozen<Type.Static<typeof slotSchema>>;

/** An event's class name is its file's. */
export function eventPath(className: string): string {
  return `Studio/events/${className}.json`;
}

export function eventNameOf(path: string): string | undefined {
  return /^Studio\/events\/(.+)\.json$/s.exec(path)?.[1];
}

export function triggerOf({ trigger }: EventDocument): Trigger {
  return trigger ?? { on: 'periodic' };
}

export function newEvent(title: string): EventDocument {
  return { version: eventVersion, title, times: 1, pages: [{ id: 'start' }] };
}

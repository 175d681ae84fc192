import { offersOf, topOf } from '../../shared/events/graph.ts';
import { triggerOf } from '../../shared/events/schema/event.ts';
import { event as eventType } from '../../shared/game/types/event.ts';
import type { ValueRecord } from '../../shared/game/value.ts';
import { builtEvent } from '../../shared/mod/events/built.ts';
import { type SoundEvent, storyOf } from '../../shared/mod/events/sources.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { eventProperties } from './event-properties.ts';
import { columns } from './output.ts';

function propertiesOf({ document }: SoundEvent): ValueRecord {
  return Object.fromEntries(
    Object.entries(eventProperties).flatMap(([name, { read }]) => {
      const value = read(document);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** Each page's options by id. A silent page has none. */
function pagesOf(mod: Mod, event: SoundEvent): (readonly [string, string[]])[] {
  return event.document.pages.map((page) => [
    page.id,
    offersOf(page, topOf(event), storyOf(mod)).map(({ id }) => id),
  ]);
}

/** Its properties are its file's. Its script differs while it is inactive, since that has no weight. */
export function eventJson(mod: Mod, event: SoundEvent): object {
  const built = builtEvent(mod, event.name);
  return {
    base: eventType.base,
    type: eventType.id,
    parent: eventType.base,
    file: event.path,
    line: 1,
    properties: propertiesOf(event),
    unknown: {},
    methods: [],
    script: built?.path,
    active: built?.isActive ?? false,
    trigger: triggerOf(event.document).on,
    pages: Object.fromEntries(pagesOf(mod, event)),
  };
}

export function eventLines(mod: Mod, event: SoundEvent): string[] {
  const values = Object.entries(propertiesOf(event));
  return [
    `${event.name} : ${eventType.base}  (${event.path})`,
    ...columns([
      ...values.map(([name, value]) => [name, JSON.stringify(value)] as const),
      ['trigger', triggerOf(event.document).on],
      ...pagesOf(mod, event).map(([id, options]) => [`page ${id}`, options.join(', ') || 'silent'] as const),
    ]),
    ...(builtEvent(mod, event.name)?.isActive
      ? []
      : ['It is inactive in the game, where its weight is 0. For the cause, run: scriptorium check DIR']),
  ];
}

import type { NamedEvent } from '../../../../shared/events/graph.ts';
import { eventPath, type Slot } from '../../../../shared/events/schema/event.ts';
import { byName } from '../../../../shared/events/schema/story.ts';
import { eventsOf } from '../../../../shared/mod/events/built.ts';
import type { Mod } from '../../../../shared/mod/model.ts';

function starts(mod: Mod, first: NamedEvent, { name, document: { trigger } }: NamedEvent): boolean {
  const signal = trigger?.signal?.toLowerCase();
  return (
    trigger?.event === first.name ||
    eventsOf(mod).uses.some(
      (use) =>
        use.file === eventPath(first.name) &&
        ((use.kind === 'follows' && use.name === name) || (use.kind === 'signal' && use.name === signal)),
    )
  );
}

/** The events that hand this slot to the event, or get it from it. They know it by its name alone. */
export function slotPartners(mod: Mod, event: NamedEvent, slot: Slot): NamedEvent[] {
  return eventsOf(mod).built.filter(
    (other) =>
      other.name !== event.name &&
      byName(other.document.slots, slot.name)?.kind === slot.kind &&
      (starts(mod, event, other) || starts(mod, other, event)),
  );
}

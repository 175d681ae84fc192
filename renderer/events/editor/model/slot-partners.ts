import type { NamedEvent } from '../../../../shared/events/graph.ts';
import type { Slot } from '../../../../shared/events/schema/event.ts';
import { byName } from '../../../../shared/events/schema/story.ts';
import { eventsOf } from '../../../../shared/mod/events/built.ts';
import type { Mod } from '../../../../shared/mod/model.ts';
import { sequelsOf } from '../../player/model/related.ts';

/** The events that hand this slot to the event, or get it from it. They know it by its name alone. */
export function slotPartners(mod: Mod, event: NamedEvent, slot: Slot): NamedEvent[] {
  const sequels = sequelsOf(mod, event.name);
  return eventsOf(mod).built.filter(
    (other) =>
      other.name !== event.name &&
      byName(other.document.slots, slot.name)?.kind === slot.kind &&
      (sequels.includes(other.name) || sequelsOf(mod, other.name).includes(event.name)),
  );
}

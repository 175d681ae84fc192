import { type ReactElement, useMemo } from 'react';
import { type At, within } from '../../../shared/events/graph.ts';
import { slotKinds } from '../../../shared/events/schema/effect.ts';
import type { Slot } from '../../../shared/events/schema/event.ts';
import { sharedNames } from '../../../shared/events/script/declarations.ts';
import { sources } from '../../../shared/events/script/slots.ts';
import { eventScope, type Realm, scopeAround } from '../../../shared/events/words/scope.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { announce } from '../../state/announce.ts';
import { currentMod } from '../../state/open-mod.ts';
import { ConditionField } from '../inputs/condition-field.tsx';
import { Line } from '../inputs/field.tsx';
import { ItemList } from '../inputs/item-list.tsx';
import { slotNameFault } from '../inputs/name-faults.ts';
import { ChoiceField, FlagField, NameField, type Wordings } from '../inputs/plain-fields.tsx';
import { renameSlot } from '../inputs/rename-slot.ts';
import { ValueField } from '../inputs/value-field.tsx';
import { slotPartners } from './model/slot-partners.ts';
import { newSlot, readySlots } from './model/triggers.ts';
import type { PartProps } from './parts.tsx';

const picks: Wordings = [
  ['random', 'At random'],
  ['highest', 'The highest'],
  ['lowest', 'The lowest'],
  ['given', 'Given to the event'],
];

/** Who is found through a slot, where "Of" alone does not say. */
const relations: Readonly<Record<string, string>> = {
  'character settlement': 'its governor',
  'character army': 'its commander',
  'settlement character': 'where they are',
};

interface Owner {
  readonly event: SoundEvent;
  readonly realm: Realm;
}

interface SlotProps extends Owner {
  readonly slot: Slot;
  readonly index: number;
  readonly at: At;
}

function renaming({ event, realm, slot, index }: SlotProps, name: string): Edit[] {
  const partners = slotPartners(currentMod(), event, slot).map((other) => other.document.title ?? other.name);
  if (partners.length > 0)
    announce(
      'slot-renamed',
      'warning',
      `Slots are handed on by name. Rename “${slot.name}” to “${name}” in ${partners.join(', ')} too.`,
    );
  return [
    { kind: 'write-event', name: event.name, document: renameSlot(event.document, realm, index, name) },
  ];
}

function SlotFields(props: SlotProps): ReactElement {
  const { event, realm, slot, index, at } = props;
  const { slots = [] } = event.document;
  const { name, kind, pick } = slot;
  const scope = useMemo(
    () => scopeAround(eventScope(realm, slots.slice(0, index)), name, kind),
    [realm, slots, index, name, kind],
  );
  const owners = scope.holders
    .filter((holder) => holder !== scope.focus && sources[kind][holder.kind])
    .map((holder) => {
      const relation = relations[`${kind} ${holder.kind}`];
      return [holder.name, relation ? `${holder.name}: ${relation}` : holder.name] as const;
    });
  return (
    <>
      <Line>
        <NameField
          at={within(at, 'name')}
          label={`Slot ${index + 1}`}
          faultOf={(typed) => slotNameFault(realm, event.document, index, typed)}
          rename={(typed) => renaming(props, typed)}
        />
        <ChoiceField at={within(at, 'kind')} label="Kind" options={slotKinds.map((one) => [one, one])} />
        <FlagField at={within(at, 'optional')} label="Optional" help="The event fires without it." />
      </Line>
      <Line>
        <ChoiceField at={within(at, 'pick')} label="Pick" options={picks} fallback="random" />
        {(pick === 'highest' || pick === 'lowest' || slot.by !== undefined) && (
          <ValueField at={within(at, 'by')} scope={scope} label="By" />
        )}
        {(pick !== 'given' || slot.of !== undefined) && (
          <ChoiceField
            at={within(at, 'of')}
            label="Of"
            options={[['', kind === 'faction' ? 'All factions' : 'The player’s own'], ...owners]}
          />
        )}
        {(kind === 'character' || slot.mayBeDead) && (
          <FlagField
            at={within(at, 'mayBeDead')}
            label="May be dead"
            help="Someone who is handed on by another event need not be alive."
          />
        )}
      </Line>
      <ConditionField at={within(at, 'where')} scope={scope} label="Where" />
    </>
  );
}

export function SlotList({ event, realm, ...list }: Owner & PartProps): ReactElement {
  return (
    <ItemList<Slot>
      {...list}
      noun="slot"
      framed
      adder={(add) => (
        <Line>
          <AddButton
            aria-label="Add a slot"
            onClick={() => add(newSlot(event.document, 'character'), 'name')}
          >
            Slot
          </AddButton>
          {readySlots(event.document, sharedNames({ realm })).map((slot) => (
            <AddButton key={slot.name} aria-label={`Add the ${slot.name}`} onClick={() => add(slot, 'name')}>
              The {slot.name}
              {slot.of && ` of ${slot.of}`}
            </AddButton>
          ))}
        </Line>
      )}
    >
      {(slot, at, index) => <SlotFields {...{ event, realm, slot, index, at }} />}
    </ItemList>
  );
}

import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { topOf, within } from '../../../shared/events/graph.ts';
import { triggerKinds, triggerOf } from '../../../shared/events/schema/event.ts';
import { isTold, payloads, payloadSlot } from '../../../shared/events/script/triggers.ts';
import { eventScope, type Realm } from '../../../shared/events/words/scope.ts';
import { seasons } from '../../../shared/game/calendar.ts';
import { eventSources, type SoundEvent } from '../../../shared/mod/events/sources.ts';
import { eventContent } from '../../../shared/workspace/content-order.ts';
import { Note } from '../../fields/note.tsx';
import { otherClass } from '../../rules/rows/clause-inputs.tsx';
import { useMod } from '../../state/open-mod.ts';
import { ConditionField } from '../inputs/condition-field.tsx';
import { NotesAt } from '../inputs/field.tsx';
import { classChoices, PickField } from '../inputs/pick-fields.tsx';
import { ChoiceField, NameField } from '../inputs/plain-fields.tsx';
import { writeAt } from '../inputs/writing.ts';
import classes from './event-form.module.css';
import { offeredSlot, retriggered, triggerKey, triggerLabels } from './model/triggers.ts';

interface Props {
  readonly event: SoundEvent;
  readonly realm: Realm;
}

const nouns = { UTrait: 'Trait', UBuilding: 'Building', UDisease: 'Disease' } as const;

function Narrowing({ event, realm }: Props): ReactElement {
  const mod = useMod();
  const trigger = triggerOf(event.document);
  const { on } = trigger;
  const base = isTold(on) ? payloads[on].base : 'UTrait';
  const at = (key: string): ReturnType<typeof within> => within(topOf(event), 'trigger', key);
  const has = (key: keyof typeof trigger): boolean => triggerKey(on) === key || trigger[key] !== undefined;
  const events = eventSources(mod).map((source) => eventContent(mod, source));
  return (
    <>
      {has('class') && (
        <PickField
          at={at('class')}
          label={nouns[base]}
          placeholder="Any"
          choices={[{ value: '', label: 'Any', help: '' }, ...classChoices(realm, base)]}
          asTyped={otherClass}
        />
      )}
      {has('season') && (
        <ChoiceField
          at={at('season')}
          label="Season"
          options={[['', 'Any'], ...seasons.map((season) => [season, season] as const)]}
        />
      )}
      {has('event') && (
        <PickField
          at={at('event')}
          label="Event"
          choices={events.map(({ name, label }) => ({ value: name, label, help: name }))}
        />
      )}
      {has('signal') && <NameField at={at('signal')} label="Signal" optional />}
    </>
  );
}

export function TriggerFields({ event, realm }: Props): ReactElement {
  const { document } = event;
  const [trigger, at] = [triggerOf(document), within(topOf(event), 'trigger')];
  const { slots = [] } = document;
  const offered = offeredSlot(document);
  const given = slots
    .filter(({ pick }) => pick === 'given')
    .map((slot) => ({ ...slot, optional: slot !== payloadSlot(document) }));
  const isFiltered = trigger.on !== 'periodic' && trigger.on !== 'follow_up';

  function pick(picked: string): void {
    const on = triggerKinds.find((kind) => kind === picked) ?? 'periodic';
    writeAt(at, retriggered(trigger, on), 'Change the trigger');
  }

  return (
    <div className={classes.stack} data-field="trigger">
      <div className={classes.cells}>
        <ChoiceField
          at={within(at, 'on')}
          label="Fires"
          options={Object.entries(triggerLabels)}
          fallback="periodic"
          onPick={pick}
        />
        <Narrowing event={event} realm={realm} />
      </div>
      <NotesAt at={at} />
      {offered && (
        <Note severity="note">
          <p>The trigger tells which {offered.kind} it is. Rules and texts need a slot to name it by.</p>
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => writeAt(within(topOf(event), 'slots'), [offered, ...slots], 'Add slot')}
          >
            Add the slot “{offered.name}”
          </Button>
        </Note>
      )}
      {(isFiltered || trigger.filter !== undefined) && (
        <ConditionField
          at={within(at, 'filter')}
          scope={eventScope(realm, given)}
          label="Filter"
          help={
            isFiltered
              ? 'About the given slots. If it fails, nothing happens at all.'
              : 'This trigger has no use for a filter.'
          }
        />
      )}
    </div>
  );
}

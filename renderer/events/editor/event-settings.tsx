import type { ReactElement } from 'react';
import { topOf, within } from '../../../shared/events/graph.ts';
import { triggerOf } from '../../../shared/events/schema/event.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { ConditionField } from '../inputs/condition-field.tsx';
import { EffectList } from '../inputs/effect-list.tsx';
import { Line } from '../inputs/field.tsx';
import { ItemList } from '../inputs/item-list.tsx';
import { SlotField } from '../inputs/pick-fields.tsx';
import { FlagField, NameField, NumberField, PageField, WordsField } from '../inputs/plain-fields.tsx';
import { RouteFields } from '../inputs/route-fields.tsx';
import { TextField } from '../inputs/text-field.tsx';
import type { Editing } from './editing.ts';
import { type Part, type PartProps, Parts } from './parts.tsx';
import { SilencedList } from './silenced-list.tsx';
import { SlotList } from './slot-list.tsx';
import { TriggerFields } from './trigger-fields.tsx';

function number(key: string, label: string, placeholder: string, help: string): Part {
  return {
    key,
    label,
    help,
    small: true,
    input: (props) => <NumberField {...props} placeholder={placeholder} />,
  };
}

function flag(key: string, label: string, help: string): Part {
  return { key, label, help, small: true, input: (props) => <FlagField {...props} /> };
}

const limits: readonly Part[] = [
  number('weight', 'Weight', '100', 'Its share of the periodic draw.'),
  number('cooldown', 'Cooldown', '0', 'The days before it may fire again.'),
  number('firstDay', 'First day', '0', 'It cannot fire before. A year has 336.'),
  number('lastDay', 'Last day', 'None', 'It cannot fire after this day.'),
  number('priority', 'Priority', '0', 'Of those that could fire together, only the highest do.'),
  flag('fallback', 'Fallback', 'It fires only if no other could.'),
  flag('disabled', 'Disabled', 'It never fires.'),
];

function ImageList(props: PartProps): ReactElement {
  return (
    <ItemList<string>
      {...props}
      noun="image category"
      adder={(add) => (
        <AddButton aria-label="Add an image category" onClick={() => add('')}>
          Category
        </AddButton>
      )}
    >
      {(_name, at, i) => (
        <Line>
          <WordsField at={at} label={`Category ${i + 1}`} />
        </Line>
      )}
    </ItemList>
  );
}

function partsOf({ event, scope, links }: Editing): readonly Part[] {
  const { realm } = scope;
  const isDrawn = triggerOf(event.document).on === 'periodic';
  return [
    {
      key: 'title',
      label: 'Title',
      help: 'The heading of its pages.',
      basic: true,
      input: (props) => <TextField {...props} scope={scope} />,
    },
    {
      key: 'trigger',
      label: 'Trigger',
      help: 'What makes it fire.',
      basic: true,
      input: () => <TriggerFields event={event} realm={realm} />,
    },
    { ...number('times', 'Times', 'No limit', 'How often it may fire in all.'), basic: true },
    ...limits,
    {
      key: 'onePer',
      label: 'One open per',
      help: 'It does not fire while it is open for the same one.',
      small: true,
      input: (props) => <SlotField {...props} scope={scope} of="any" none="No limit" />,
    },
    {
      key: 'chain',
      label: 'Chain',
      help: 'The story that it is a step of.',
      small: true,
      input: (props) => <NameField {...props} optional />,
    },
    {
      key: 'slots',
      label: 'Slots',
      help: 'Who and what it is about, filled in order. The ruler and the realm are always there.',
      input: (props) => <SlotList {...props} event={event} realm={realm} />,
    },
    {
      key: 'when',
      label: 'Condition',
      help: 'It fires only if this holds.',
      input: (props) => <ConditionField {...props} scope={scope} />,
    },
    {
      key: 'otherwise',
      label: 'If the condition fails',
      help: `Effects for when it is ${isDrawn ? '' : 'triggered or '}followed up, and its condition fails.`,
      input: (props) => <EffectList {...props} scope={scope} />,
    },
    {
      key: 'start',
      also: ['route'],
      label: 'Start page',
      help: 'Where it begins, unless a branch picks another page.',
      input: (props) => (
        <>
          <PageField {...props} {...links} none="The first page" />
          <RouteFields at={within(topOf(event), 'route')} scope={scope} {...links} label="Branch first" />
        </>
      ),
    },
    {
      key: 'images',
      label: 'Images',
      help: 'The kinds of picture that suit it. The game’s list is not published.',
      input: (props) => <ImageList {...props} />,
    },
    {
      key: 'ignore',
      label: 'Silenced checks',
      help: 'Warnings that do not apply to this event, each with its reason.',
      input: (props) => <SilencedList {...props} />,
    },
  ];
}

export function EventSettings({ editing }: { readonly editing: Editing }): ReactElement {
  return <Parts at={topOf(editing.event)} parts={partsOf(editing)} more="More settings" />;
}

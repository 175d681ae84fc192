import { expect, test } from 'vitest';
import { contentsOf } from '../../../shared/workspace/content-order.ts';
import { usesOf } from '../../../shared/mod/uses/find-uses.ts';
import { eventBehind } from '../../../shared/workspace/event-behind.ts';
import { eventMod } from '../events/events.js';

const effects = [
  { do: 'follow_up', event: 'UTinAfter' },
  { do: 'add_trait', who: 'ruler', class: 'UTinFat' },
];
const mod = eventMod(
  {
    UTinFeast: { title: 'A Feast', pages: [{ id: 'start', enter: effects, next: 'end' }, { id: 'end' }] },
    UTinAfter: { trigger: { on: 'finished', event: 'UTinFeast' }, pages: [{ id: 'start' }] },
    UTinBroken: { pages: 3 },
  },
  undefined,
  { 'Script/Own.as': 'class UTinFat : UTrait {}\nclass UTinOld : UScriptedEvent {}\n' },
);

test('events stand beside hand-written classes, broken ones too, and generated classes do not', () => {
  expect(contentsOf(mod).map(({ name, type }) => `${type.id} ${name}`)).toEqual([
    'trait UTinFat',
    'event UTinOld',
    'event UTinAfter',
    'event UTinBroken',
    'event UTinFeast',
  ]);
  expect(contentsOf(mod).at(-1).label).toBe('A Feast');
});

test('a generated class leads to its event', () => {
  expect(eventBehind(mod, 'UTinFeast_end').name).toBe('UTinFeast');
  expect(eventBehind(mod, 'UTinOld')).toBeUndefined();
});

test.each([
  ['UTinFat', 'UTinFeast', 'pages.0.enter.1.class', '"class": "UTinFat"'],
  ['UTinAfter', 'UTinFeast', 'pages.0.enter.0.event', '"event": "UTinAfter"'],
  ['UTinFeast', 'UTinAfter', 'trigger.event', '"event": "UTinFeast"'],
])('a use of %s is given at the event’s field, not in its script', (name, user, field, code) => {
  expect(usesOf(mod, name)).toMatchObject([{ file: `Studio/events/${user}.json`, field, code }]);
});

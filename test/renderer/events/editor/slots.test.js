import { expect, test } from 'vitest';
import { slotPartners } from '../../../../renderer/events/editor/model/slot-partners.ts';
import {
  newSlot,
  offeredSlot,
  readySlots,
  retriggered,
} from '../../../../renderer/events/editor/model/triggers.ts';
import { withChanges } from '../../../../renderer/events/inputs/edits-at.ts';
import { loopNamesIn } from '../../../../shared/events/words/mentions.ts';
import { renameLoop, renameSlot } from '../../../../renderer/events/inputs/rename-slot.ts';
import { slotKinds } from '../../../../shared/events/schema/effect.ts';
import { eventScope } from '../../../../shared/events/words/scope.ts';
import { eventsOf, realmOf } from '../../../../shared/mod/events/built.ts';
import { findEvent } from '../../../../shared/mod/events/sources.ts';
import { eventMod } from '../../../shared/events/events.js';

const story = {
  variables: [
    { name: 'Grudge', type: 'int', scope: 'character' },
    { name: 'Culprit', type: 'text' },
  ],
  effects: [{ name: 'reward', parameters: [{ name: 'text', type: 'character' }] }],
};
const files = { 'Script/A.as': 'class UGovernor : UTrait {}\n' };
const eventWith = (who) => ({
  version: 1,
  title: `The governor {${who}}`,
  onePer: who,
  slots: [
    { name: who, kind: 'character', where: `${who}.age > 20` },
    { name: 'town', kind: 'settlement', of: who },
  ],
  when: `${who} is not ruler\n${who}.has_trait(Governor) or ruler.has_trait(Governor)\n${who} exists`,
  pages: [
    {
      id: 'governor',
      speaker: who,
      text: `{{governor}} {${who}:governor|governess} is { ${who}.age }.`,
      variants: [{ text: 'Again.', after: 'governor.pay', when: 'ruler.stage is "governor"' }],
      options: [
        {
          id: 'pay',
          cost: `${who}.age * 2`,
          route: { by: 'threshold', value: `${who}.Grudge`, branches: [{ test: '1', to: 'governor' }] },
          effects: [
            { do: 'set', what: `${who}.Grudge`, to: `${who}.age` },
            { do: 'set', what: 'Culprit', to: `the governor {${who}}` },
            { do: 'move', who, to: 'town' },
            { do: 'run', name: 'reward', with: { text: who } },
            { do: 'for_each', kind: 'character', name: 'peer', when: `peer is not ${who}` },
          ],
        },
      ],
    },
  ],
});

test('renaming a slot follows into rules, texts and effects, and leaves its namesakes alone', () => {
  const mod = eventMod({ UTinA: eventWith('governor') }, story, files);
  expect(eventsOf(mod).faults).toEqual([]);
  expect(renameSlot(eventWith('governor'), realmOf(mod), 0, 'reeve')).toEqual(eventWith('reeve'));
});

test('a rule that is broken anyway is renamed too', () => {
  const event = { slots: [{ name: 'heir', kind: 'character' }], when: 'nonsense and HEIR exists', pages: [] };
  expect(renameSlot(event, realmOf(eventMod({})), 0, 'son').when).toBe('nonsense and son exists');
});

const loopOver = (name, of = 'realm') => ({
  do: 'for_each',
  kind: 'character',
  name,
  of,
  when: `${name} is not ruler and age > 20`,
  effects: [
    { do: 'change', what: `${name}.Grudge`, by: `${name}.age` },
    { do: 'if', when: `${name}.alive`, effects: [{ do: 'chronicle', text: `each {${name}} waits` }] },
  ],
});

test('renaming a for-each’s slot follows into its condition and its effects', () => {
  const scope = eventScope(realmOf(eventMod({}, story)));
  const changes = renameLoop(loopOver('each'), { file: '', path: [0] }, scope, 'peer');
  expect(withChanges([loopOver('each')], changes)).toEqual([loopOver('peer')]);
});

test('a slot that a for-each hides is renamed outside the loop alone', () => {
  const event = (name) => ({
    slots: [{ name, kind: 'faction' }],
    pages: [{ id: 'p', enter: [loopOver('each', name)] }],
  });
  expect(renameSlot(event('each'), realmOf(eventMod({}, story)), 0, 'rival')).toEqual(event('rival'));
  expect(loopNamesIn(event('rival'))).toEqual(['each']);
});

test('the partners of a slot are the events that hand it on or get it', () => {
  const slots = [{ name: 'heir', kind: 'character' }];
  const pages = [{ id: 'start' }];
  const mod = eventMod({
    UTinA: { slots, pages: [{ id: 'start', enter: [{ do: 'follow_up', event: 'UTinB' }] }] },
    UTinB: { slots, pages },
    UTinC: { slots, pages, trigger: { on: 'finished', event: 'UTinB' } },
    UTinD: { slots, pages },
  });
  const partners = slotPartners(mod, findEvent(mod, 'UTinB'), slots[0]);
  expect(partners.map(({ name }) => name)).toEqual(['UTinA', 'UTinC']);
});

test('a new slot of any kind has a name that the rules accept', () => {
  const slots = slotKinds.map((kind) => newSlot({}, kind));
  expect(eventsOf(eventMod({ UTinA: { slots, pages: [{ id: 'start' }] } })).faults).toEqual([]);
});

test('a trigger offers the slot that it fills, until the event has one', () => {
  const event = { trigger: { on: 'outbreak' }, slots: [{ name: 'town', kind: 'settlement' }] };
  expect(offeredSlot(event)).toEqual({ name: 'town2', kind: 'settlement', pick: 'given' });
  expect(offeredSlot({ ...event, slots: [offeredSlot(event)] })).toBeUndefined();
});

test.each([
  [{ on: 'trait_gained', class: 'UA' }, 'trait_lost', { on: 'trait_lost', class: 'UA' }],
  [{ on: 'trait_gained', class: 'UA', filter: 'x' }, 'built', { on: 'built', filter: 'x' }],
  [{ on: 'opened', event: 'UA' }, 'finished', { on: 'finished', event: 'UA' }],
  [{ on: 'season', season: 'Winter' }, 'periodic', undefined],
])('%j changed to %s keeps only what still applies', (trigger, on, expected) => {
  expect(retriggered(trigger, on)).toEqual(expected);
});

test('a slot that is called like a kind of route leaves the route’s kind alone', () => {
  const gated = (name) => ({
    slots: [{ name, kind: 'settlement' }],
    pages: [{ id: 'p', route: { by: 'threshold', value: `${name}.food`, branches: [{ test: '1' }] } }],
  });
  const realm = realmOf(eventMod({ UTinA: gated('threshold') }));
  expect(renameSlot(gated('threshold'), realm, 0, 'gate')).toEqual(gated('gate'));
});

test('a governor and an heir are offered until the event has them, or their name is taken', () => {
  const town = { name: 'port', kind: 'settlement' };
  const offered = (slots, taken = []) => readySlots({ slots }, taken).map(({ name }) => name);
  expect(offered([])).toEqual(['heir']);
  expect(offered([town])).toEqual(['governor', 'heir']);
  expect(offered([town, { name: 'mayor', kind: 'character', of: 'port' }], ['Heir'])).toEqual([]);
});

import { describe, expect, test } from 'vitest';
import {
  loopNameFault,
  parameterNameFault,
  slotNameFault,
} from '../../../renderer/events/inputs/name-faults.ts';
import { renameOptionAt } from '../../../renderer/events/inputs/rename-option.ts';
import { itemNameFault, renameItem } from '../../../renderer/screens/story/renaming.ts';
import { sections } from '../../../renderer/screens/story/sections.ts';
import { eventScope } from '../../../shared/events/words/scope.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { eventsOf, realmOf } from '../../../shared/mod/events/built.ts';
import { findEvent, storyOf } from '../../../shared/mod/events/sources.ts';
import { eventMod } from '../../shared/events/events.js';

const section = (key) => sections.find((one) => one.key === key);

test('no name may be that of a for-each which would hide it, or which it would hide', () => {
  const loop = (name, ...effects) => ({ do: 'for_each', name, kind: 'character', effects });
  const outer = loop('peer', loop('kin'));
  const event = { slots: [{ name: 'heir', kind: 'character' }], pages: [{ id: 'p', enter: [outer] }] };
  const rule = { name: 'tax', parameters: [{ name: 'sum', type: 'number' }], effects: [loop('payer')] };
  const mod = eventMod({ UTinA: event }, { variables: [{ name: 'Deaths', type: 'int' }], effects: [rule] });
  const realm = realmOf(mod);
  const refused = (faultOf) =>
    ['Peer', 'Kin', 'Payer', 'Heir', 'Sum', 'Free'].filter((name) => faultOf(name)?.includes('is taken'));
  expect(refused((name) => slotNameFault(realm, event, 0, name))).toEqual(['Peer', 'Kin']);
  expect(refused((name) => loopNameFault(outer, eventScope(realm, event.slots), name))).toEqual([
    'Kin',
    'Heir',
  ]);
  expect(refused((name) => parameterNameFault(mod, rule, 0, name))).toEqual(['Payer']);
  expect(refused((name) => itemNameFault(mod, section('variables'), 'Deaths', name))).toEqual([
    'Peer',
    'Kin',
    'Payer',
    'Heir',
    'Sum',
  ]);
});

test.each([
  ['pools', 'var-never-read', ['Toll']],
  ['variables', 'var-never-read', ['Fee']],
  ['variables', 'var-clash', ['Toll', 'Fee']],
])('a new name among the %s leaves a namesake’s silence of %s with %j', (key, code, names) => {
  const mod = eventMod(
    {},
    {
      variables: [{ name: 'Toll', type: 'int' }],
      pools: [{ name: 'Toll', texts: [{ text: 'many' }] }],
      ignore: [{ code, name: 'Toll', reason: 'Later.' }],
    },
  );
  const { ignore } = storyOf(applyEdits(mod, renameItem(mod, section(key), 0, 'Fee')).mod);
  expect(ignore).toEqual(names.map((name) => ({ code, name, reason: 'Later.' })));
});

describe('a variant that asks after an option', () => {
  const variants = ['gate.ways_bow', 'gate.ways_run', 'gate.bow', 'yard.ways_bow'].map((after) => ({
    after,
    text: 'So.',
  }));
  const pages = [
    { id: 'gate', options: [{ id: 'bow', next: 'hall' }], optionSets: [{ name: 'Ways' }] },
    { id: 'yard', options: [{ id: 'ways_bow', next: 'hall' }] },
    { id: 'hall', variants },
  ];
  const options = ['bow', 'run'].map((id) => ({ id, next: 'hall' }));
  const mod = eventMod({ UTinA: { pages } }, { optionSets: [{ name: 'ways', options }] });

  function arrivalsAfter(edits) {
    const { mod: edited } = applyEdits(mod, edits);
    expect(eventsOf(edited).faults).toEqual([]);
    return findEvent(edited, 'UTinA').document.pages[2].variants.map(({ after }) => after);
  }

  test('follows the id of a shared one', () => {
    const at = { file: 'Studio/story.json', path: ['optionSets', 0, 'options', 0] };
    expect(arrivalsAfter(renameOptionAt(mod, at, 'kneel'))).toEqual([
      'gate.ways_kneel',
      'gate.ways_run',
      'gate.bow',
      'yard.ways_bow',
    ]);
  });

  test('follows the name of its set', () => {
    expect(arrivalsAfter(renameItem(mod, section('optionSets'), 0, 'acts'))).toEqual([
      'gate.acts_bow',
      'gate.acts_run',
      'gate.bow',
      'yard.ways_bow',
    ]);
  });

  test('follows the id of a page’s own', () => {
    const at = { file: 'Studio/events/UTinA.json', path: ['pages', 0, 'options', 0] };
    expect(arrivalsAfter(renameOptionAt(mod, at, 'kneel'))).toEqual([
      'gate.ways_bow',
      'gate.ways_run',
      'gate.kneel',
      'yard.ways_bow',
    ]);
  });
});

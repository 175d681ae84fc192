import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventFeatures } from '../../../shared/game/event-features.ts';
import { builtEvent } from '../../../shared/mod/events/built.ts';
import { usesFeature } from '../../../shared/mod/events/preview-only.ts';
import { builtInBindings, findBinding } from '../../../shared/rules/bindings.ts';
import { eventScaffold, listeners } from '../../../shared/rules/scaffolds.ts';
import { eventMod } from '../events/events.js';

const marked = (support) =>
  eventFeatures.filter((feature) => feature.support === support).map(({ id }) => id);

test('each feature is marked once, and only a bindable one names bindings, which all exist', () => {
  expect(new Set(eventFeatures.map(({ id }) => id)).size).toBe(eventFeatures.length);
  expect(eventFeatures.filter(({ bindings }) => bindings.length > 0).map(({ id }) => id)).toEqual(
    marked('bindable'),
  );
  expect(
    eventFeatures.flatMap(({ bindings }) => bindings).filter((name) => !findBinding(builtInBindings, name)),
  ).toEqual([]);
});

test('the package report can find each preview-only feature', () => {
  expect([marked('preview-only'), Object.keys(usesFeature)]).toEqual([['speaker'], ['speaker']]);
});

const plain = {
  title: 'Omen',
  pages: [{ id: 'start', text: 'A comet, {ruler}.', options: [{ id: 'look' }] }],
};
const choosing = (option, ...pages) => ({
  pages: [{ id: 'start', options: [{ id: 'look', ...option }] }, ...pages],
});

test.each([
  [
    'every documented feature',
    { weight: 5, firstDay: 2, lastDay: 90, cooldown: 9, times: 1, images: ['Sky'] },
    [],
  ],
  ['a second page', choosing({ next: 'end' }, { id: 'end' }), ['OpenEvent']],
  [
    'a change of the treasury',
    choosing({ effects: [{ do: 'change', what: 'treasury', by: '5' }] }),
    ['AddTreasury', 'Player'],
  ],
  ['a condition on age', { when: 'age > 60' }, ['Age', 'Ruler']],
])('an event with %s needs little besides its scaffold', (_name, more, needs) => {
  expect(builtEvent(eventMod({ UOmen: { ...plain, ...more } }), 'UOmen').needs).toEqual([...needs, 'Event']);
});

test('the manual has every scaffold and hole, and the example', () => {
  const manual = readFileSync(new URL('../../../docs/bindings.md', import.meta.url), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );
  const holes = Object.keys({ ...eventScaffold.holes, ...eventScaffold.optionHoles, ...listeners.day.holes });
  const names = [
    ...holes.map((hole) => `\`{{${hole}}}\``),
    ...Object.values(listeners).map(({ name }) => `\`${name}\``),
  ];
  expect([...names, eventScaffold.example].filter((text) => !manual.includes(text))).toEqual([]);
});

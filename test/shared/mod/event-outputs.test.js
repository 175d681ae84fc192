import { expect, test } from 'vitest';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { builtEvent } from '../../../shared/mod/events/built.ts';
import { editAt } from '../../../shared/mod/events/spot.ts';
import { eventScaffold } from '../../../shared/rules/scaffolds.ts';
import { record, startHistory, undo } from '../../../shared/workspace/history.ts';
import { eventMod, played } from '../events/events.js';
import { edited, modOf } from '../mods.js';

const [source, script] = ['Studio/events/UOmen.json', 'Script/Generated/Events/UOmen.as'];
const omen = {
  title: 'Omen',
  times: 1,
  pages: [{ id: 'start', options: [{ id: 'pay', cost: '5' }, { id: 'no' }] }],
};
const textsOf = ({ files }) =>
  Object.fromEntries(Object.entries(files).map(([path, { text }]) => [path, text]));
const changedOutside = (mod, files) => modOf({ ...textsOf(mod), ...files });
const retitle = (mod, file = source) => editAt(mod, { file, path: ['title'] }, 'Comet');
const said = (mod) =>
  runChecks(mod).flatMap(({ code, severity }) => (code === 'binding-missing' ? [] : `${severity} ${code}`));

test('a deleted event takes all of its output along, and none of the modder’s files', () => {
  const own = { 'Script/Generated/Events/Mine.as': '// Mine.\n', 'Script/Generated/Notes.as': '// Notes.\n' };
  const mod = eventMod({ UOmen: omen }, undefined, own);
  expect([...mod.scripts.keys()]).toEqual(
    expect.arrayContaining([script, 'Script/Generated/Bridge.as', 'Script/Generated/Story.as']),
  );
  const after = edited(mod, { kind: 'delete-class', class: 'UOmen' });
  expect(Object.fromEntries([...after.scripts].map(([path, { text }]) => [path, text]))).toEqual(own);
  expect(runChecks(after)).toEqual([]);
});

test.each([script, 'Script/Generated/Story.as'])(
  'a file of the modder’s at %s is not overwritten',
  (path) => {
    const mod = eventMod({ UOmen: omen }, undefined, { [path]: '// Mine.\n' });
    expect(applyFixes(edited(mod, retitle(mod))).mod.files[path].text).toBe('// Mine.\n');
    expect(said(mod)).toContain('warning generated-edited');
    expect(edited(mod, { kind: 'delete-class', class: 'UOmen' }).files[path].text).toBe('// Mine.\n');
  },
);

test('a shared script that a hand edit has left without a function is an error', () => {
  const mod = eventMod({ UOmen: omen }, undefined, { 'Script/Generated/Story.as': '// Mine.\n' });
  expect(runChecks(mod).find(({ code }) => code === 'generated-stale')).toMatchObject({
    severity: 'error',
    message: expect.stringContaining('lacks Figure'),
  });
});

test('a hand edit is kept, with a warning, until it is discarded', () => {
  const made = eventMod({ UOmen: omen });
  const text = `${made.files[script].text}// Mine.\n`;
  const mod = changedOutside(made, { [script]: text });
  const result = applyEdits(mod, [retitle(mod)]);
  expect(result.warnings).toEqual([expect.stringContaining(`${script} was not brought up to date`)]);
  expect(applyFixes(result.mod).mod.files[script].text).toBe(text);
  const discarded = edited(result.mod, { kind: 'regenerate', file: script });
  expect(discarded.files[script].text).toContain('"Comet"');
  expect(said(discarded)).toEqual([]);
});

test('a source that was changed outside is one error, which one fix mends', () => {
  const made = eventMod({ UOmen: omen, UDoom: omen });
  const mod = changedOutside(made, {
    [source]: made.files[source].text.replace('Omen', 'Comet'),
    'Script/Generated/Story.as': null,
  });
  expect(said(mod)).toEqual(['error generated-stale']);
  const fixed = applyFixes(mod).mod;
  expect([said(fixed), fixed.files[script].text.includes('"Comet"')]).toEqual([[], true]);
});

test('a script whose source is gone is a note, and no edit or fix removes it', () => {
  const made = eventMod({ UOmen: omen, UDoom: omen });
  const mod = changedOutside(made, { [source]: null });
  expect(said(mod)).toEqual(['note generated-stale']);
  const after = applyFixes(edited(mod, { kind: 'delete-class', class: 'UDoom' })).mod;
  expect([after.files[script].text, said(after)]).toEqual([
    made.files[script].text,
    ['note generated-stale'],
  ]);
});

test.each([
  ['broken', '{ "version": 1, "pages": ['],
  ['newer', '{ "version": 2, "scenes": [] }'],
])('a %s event is never overwritten, and the others go on working', (_name, text) => {
  const made = eventMod({ UOmen: omen, UDoom: omen });
  const mod = changedOutside(made, { [source]: text });
  expect(said(mod)).toEqual(['error event-invalid']);
  const overwriting = [
    { kind: 'write-event', name: 'UOmen', document: { version: 1, ...omen } },
    { kind: 'add-class', type: 'event', name: 'UOmen' },
  ];
  expect(overwriting.map((edit) => applyEdits(mod, [edit]).refusal.code)).toEqual([
    'file-unusable',
    'class-duplicate',
  ]);
  const after = applyFixes(edited(mod, retitle(mod, 'Studio/events/UDoom.json'))).mod;
  expect([after.files[source].text, after.files[script].text]).toEqual([text, made.files[script].text]);
  expect(builtEvent(after, 'UDoom').text).toContain('"Comet"');
  expect(played(after, [{ do: 'start', event: 'UDoom' }]).play.open.view.title).toBe('Comet');
});

test('undo gives the original bytes, of a file laid out by hand too', () => {
  const byHand = '{"pages":[{"id":"start"}],\r\n\t"version":1,"title":"Omen"}';
  const original = eventMod({}, undefined, { [source]: byHand });
  const steps = [
    retitle,
    () => ({ kind: 'set-binding', name: 'Event', code: eventScaffold.example }),
    () => ({ kind: 'duplicate-class', class: 'UOmen', name: 'UDoom' }),
    () => ({ kind: 'write-story', story: { version: 1, variables: [{ name: 'Ships', type: 'int' }] } }),
    () => ({ kind: 'delete-class', class: 'UOmen' }),
  ];
  let [mod, history] = [original, startHistory(original.files)];
  for (const step of steps) {
    mod = edited(mod, step(mod));
    history = record(history, mod.files, { label: 'Step' });
  }
  expect(history.done).toHaveLength(steps.length);
  expect(history.done.reduce(undo, history).files).toEqual(original.files);
});

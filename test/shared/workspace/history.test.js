import fc from 'fast-check';
import { expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { record, redo, startHistory, undo } from '../../../shared/workspace/history.ts';
import { sources, textsOf } from './memory-host.js';

const set = (history, a, mergeKey) => record(history, sources({ a }), { label: `Set ${a}`, mergeKey });
const start = () => startHistory(sources({ a: '0' }));
const labels = (history) => history.done.map((step) => step.label);

test('edits in a row with one key are one step', () => {
  const history = set(set(set(start(), '1', 'k'), '12', 'k'), '123', 'other');
  expect(labels(history)).toEqual(['Set 12', 'Set 123']);
  expect(textsOf(undo(undo(history)).files)).toEqual({ a: '0' });
});

test('edits with no key never merge', () => {
  expect(labels(set(set(start(), '1'), '2'))).toEqual(['Set 1', 'Set 2']);
});

test('a merged step that cancels out is gone, and the step before it stays shut', () => {
  const cancelled = set(set(set(start(), '1', 'first'), '2', 'k'), '1', 'k');
  expect(labels(cancelled)).toEqual(['Set 1']);
  expect(labels(set(cancelled, '3', 'k'))).toEqual(['Set 1', 'Set 3']);
});

test('an undo ends merging, and a new edit ends redo', () => {
  const history = set(undo(set(set(start(), '1', 'k'), '2', 'other')), '3', 'k');
  expect(labels(history)).toEqual(['Set 1', 'Set 3']);
  expect(redo(history)).toBe(history);
});

test('an edit that changes nothing is no step, and keeps redo', () => {
  const history = undo(set(start(), '1'));
  expect(set(history, '0')).toBe(history);
});

const files = {
  'mod.json': { text: '{\r\n\t"id": "ash",\r\n\t"webui": true\r\n}', encoding: 'utf-8-bom' },
  'Script/Pair.as': {
    text:
      '// class UNot { \r\nclass UAshBold : UTrait\n{\r\n\tdefault Tactics = 30 * 6; default Cunning = 1;\r\n}\r\n' +
      'class UAshHeir : UAshBold\r\n{\r\n\tUAshHeir() { ConflictingTraits.Add(UAshCalm::StaticClass()); }\r\n}',
    encoding: 'utf-16le-bom',
  },
  'Script/Calm.as': {
    text: 'class UAshCalm : UTrait\n{\n  default Loyalty = 2; // é\n}\n',
    encoding: 'windows-1252',
  },
};

const name = fc.constantFrom('UAshBold', 'UAshHeir', 'UAshCalm', 'UAshNew');
const stat = fc.constantFrom('Tactics', 'Cunning', 'Loyalty');
const script = fc.constantFrom('Script/Pair.as', 'Script/Calm.as');
const of = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const anyEdit = fc.oneof(
  of('set', { class: name, path: stat, value: fc.integer({ min: -9, max: 9 }) }),
  of('set', { class: name, path: fc.constant('Description'), value: fc.string({ unit: 'grapheme' }) }),
  of('set', { class: name, path: fc.constant('ConflictingTraits'), value: fc.uniqueArray(name) }),
  of('set-expression', { class: name, path: stat, code: fc.constant('2 + 3') }),
  of('unset', { class: name, path: stat }),
  of('set-method', { class: name, method: fc.constant('CanBeGained'), body: fc.constant('return true;') }),
  of('remove-method', { class: name, method: fc.constant('CanBeGained') }),
  of('add-class', { type: fc.constant('trait'), name }),
  of('duplicate-class', { class: name, name }),
  of('delete-class', { class: name }),
  of('set-json', { file: fc.constant('mod.json'), key: fc.constantFrom('id', 'name'), value: fc.string() }),
  of('splice', {
    file: script,
    span: fc.nat(40).map((start) => ({ start, end: start + 1 })),
    text: fc.string(),
  }),
  of('write-file', { file: fc.constant('Studio/cast.json'), text: fc.string() }),
);

test('any edits followed by undo give the original files, and redo gives the edited ones', () => {
  const steps = fc.array(fc.tuple(anyEdit, fc.constantFrom(undefined, 'a', 'b')), {
    maxLength: 14,
    size: 'max',
  });
  const kindsApplied = new Set();
  fc.assert(
    fc.property(steps, (list) => {
      let mod = readMod(structuredClone(files), profile);
      let history = startHistory(mod.files);
      for (const [edit, mergeKey] of list) {
        const result = applyEdits(mod, [edit]);
        if (!result.ok || result.mod === mod) continue;
        kindsApplied.add(edit.kind);
        mod = result.mod;
        history = record(history, mod.files, { label: edit.kind, mergeKey });
      }
      const undone = history.done.reduce(undo, history);
      expect(undone.files).toEqual(files);
      expect(undone.undone.reduce(redo, undone).files).toEqual(mod.files);
    }),
    { seed: 7, numRuns: 400 },
  );
  expect(kindsApplied.size).toBe(11);
});

import { expect, test } from 'vitest';
import { silenceEdit } from '../../../shared/checks/silence.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { applyPluginEdits, editKinds, editsFrom } from '../../../shared/plugins/edits.ts';
import { applyPluginFixes } from '../../../shared/plugins/fixes.ts';
import { modJson } from '../../../shared/plugins/mod-data.ts';
import { problemsFrom } from '../../../shared/plugins/reports.ts';
import { bold, manual } from '../../main/plugins/plugin-files.js';
import { modOf } from '../cast/sample-mod.js';

const event = { version: 1, pages: [{ id: 'start', text: 'Rain.' }] };
const mod = modOf({
  ...bold,
  'Script/Heir.as': 'class UHeir : UBold {}\nclass UTorn : UTrait { default Tactics = ; }',
  'mod.json': '{\n"id": "tin",\n"name": "Tin"\n}',
  'Studio/events/URain.json': JSON.stringify(event, null, 2),
});
const problems = (reports, within = mod) => problemsFrom(within, 'p/look', 'warning', reports);
const fixing = (edit) => [{ message: 'm', fix: { title: 't', edits: [edit] } }];

test('the data has exactly the keys that the manual promises', () => {
  const data = JSON.parse(modJson(mod));
  const keysIn = (heading) =>
    new RegExp(`\\| ${heading} .*?\n\n`, 's')
      .exec(manual.split('### The mod')[1])[0]
      .match(/(?<=^\| |^\| `\w+`, )`\w+`/gm);
  const quoted = (object) =>
    Object.keys(object)
      .map((key) => `\`${key}\``)
      .sort();
  expect(quoted(data)).toEqual(keysIn('Key').sort());
  expect(quoted(data.classes[0])).toEqual(keysIn('Key of a class').sort());
  expect(data.classes).toMatchObject([
    { name: 'UBold', label: 'Bold', type: 'trait', parent: 'UTrait', values: { Tactics: 20, Cunning: 0 } },
    { name: 'UHeir', places: { Tactics: { file: 'Script/Bold.as', line: 5, class: 'UBold' } } },
  ]);
  expect(data.events).toEqual([{ name: 'URain', file: 'Studio/events/URain.json', document: event }]);
});

test.each([
  [
    { class: 'UBold', field: 'Tactics' },
    { file: 'Script/Bold.as', line: 5, class: 'UBold', field: 'Tactics' },
  ],
  [
    { class: 'UHeir', field: 'CanBeGained' },
    { file: 'Script/Heir.as', line: 1, field: 'CanBeGained' },
  ],
  [
    { file: 'Script/Bold.as', line: 3 },
    { line: 3, class: 'UBold' },
  ],
  [
    { event: 'URain', field: 'pages.0.text' },
    { file: 'Studio/events/URain.json', line: 6, field: 'pages.0.text' },
  ],
  [
    { field: 'name', severity: 'note' },
    { file: 'mod.json', line: 3, field: 'name', severity: 'note' },
  ],
])('%j is placed', (place, expected) => {
  expect(problems([{ ...place, message: 'Two\nlines.' }])).toMatchObject([
    { code: 'p/look', message: 'Two lines.', ...expected },
  ]);
});

test.each([{ class: 'UBold' }, { event: 'URain' }])(
  'a warning at %j can be silenced, and an error cannot',
  (place) => {
    const report = { ...place, message: 'm' };
    const silenced = applyEdits(mod, [silenceEdit(mod, problems([report])[0], 'It is meant.')]).mod;
    expect(problems([report, { ...report, severity: 'error' }], silenced)).toMatchObject([
      { severity: 'error' },
    ]);
  },
);

test.each([
  [42, 'must be a list'],
  [['text'], 'Problem 1: It must be an object'],
  [[{ mesage: 'm' }], 'has no "message"'],
  [[{ message: 'm', severity: 'fatal' }], 'must be one of'],
  [[{ message: 'm', class: 'UNobody' }], 'no class UNobody'],
  [[{ message: 'm', class: 'UBold', field: 'Tactic' }], 'Did you mean Tactics?'],
  [[{ message: 'm', file: 'constructor' }], 'no file constructor'],
  [[{ message: 'm', file: 'Script/Bold.as', line: 99 }], 'no line 99'],
  [fixing({ kind: 'regenerate' }), 'Edit 1 of the fix of problem 1: "kind" must be one of'],
  [fixing({ kind: 'set', class: 'UBold', path: 'Tactics' }), 'has no "value"'],
  [fixing({ kind: 'write-file', file: 'Studio/plugins/p/plugin.json', text: '' }), 'cannot change plugins'],
  [fixing({ kind: 'write-file', file: 'Studio/./plugins/p/plugin.json', text: '' }), 'is not mod.json'],
  [fixing({ kind: 'write-file', file: 'Script/run.js', text: '' }), 'is not mod.json'],
  [fixing({ kind: 'write-file', file: 'Script/Generated/A.as', text: '' }), 'own output'],
  [fixing({ kind: 'splice', file: 'mod.json', start: 5, end: 900, text: '' }), 'no stretch'],
  [fixing({ kind: 'write-event', name: 'URain', document: 7 }), 'The document for URain'],
])('nonsense is refused by name (%#)', (given, words) => {
  expect(() => problems(given)).toThrow(words);
});

const edits = {
  set: [{ class: 'UBold', path: 'Tactics', value: 3 }, 'Script/Bold.as', /Tactics = 3;/],
  unset: [{ class: 'UBold', path: 'Probability' }, 'Script/Bold.as', /20;\n}/],
  'set-rule': [
    { class: 'UBold', method: 'CanBeGained', rule: 'tactics > 70' },
    'Script/Bold.as',
    /GetTactics\(\) > 70/,
  ],
  'add-class': [{ type: 'trait', name: 'UCalm' }, 'Script/Traits/Calm.as', /class UCalm/],
  'delete-class': [{ class: 'UHeir' }, 'Script/Heir.as', /^class UTorn/],
  'set-manifest': [{ key: 'author', value: 'Ada' }, 'mod.json', /"author": "Ada"/],
  'write-event': [
    { name: 'URain', document: { ...event, title: 'Flood' } },
    'Studio/events/URain.json',
    /Flood/,
  ],
  splice: [
    { file: 'Script/Bold.as', start: 0, end: 0, text: '// Ours\n' },
    'Script/Bold.as',
    /^\/\/ Ours\nclass/,
  ],
  'write-file': [{ file: 'Studio/tally.json', text: '[1]' }, 'Studio/tally.json', /^\[1]$/],
};

test.each(editKinds)('the edit %s works, and is in the manual', (kind) => {
  const [keys, file, expected] = edits[kind];
  const result = applyPluginEdits(mod, editsFrom(mod, [Object.assign({ kind }, keys)], 'it'));
  expect(result.refusal).toBeUndefined();
  expect(result.mod.files[file].text).toMatch(expected);
  expect(manual).toMatch(new RegExp(`^\\| \`${kind}\` +\\| \`${Object.keys(keys).join('`, `')}\``, 'm'));
});

test.each(['Script/Bold.as', 'mod.json'])('edits that would break %s are refused', (file) => {
  const { refusal } = applyPluginEdits(mod, [{ kind: 'write-file', file, text: 'class {' }]);
  expect(refusal).toMatchObject({ code: 'syntax', file, line: 1 });
});

test('a fix is never applied to changed text, nor again and again', async () => {
  const file = 'Script/Bold.as';
  const check = async (now) => {
    const typos = Array.from(now.files[file].text.matchAll(/"Bold"|"Goes first."/g), ({ index }) => ({
      file,
      ...fixing({ kind: 'splice', file, start: index + 1, end: index + 1, text: 'Very ' })[0],
    }));
    const value = now.find('UBold').values.Tactics + 1;
    const endless = {
      class: 'UBold',
      field: 'Tactics',
      ...fixing({ kind: 'set', class: 'UBold', path: 'Tactics', value })[0],
    };
    return problems([...typos, endless], now);
  };
  const { mod: mended, fixed } = await applyPluginFixes(mod, check);
  expect(fixed).toHaveLength(3);
  expect(mended.find('UBold').values).toMatchObject({
    TraitName: 'Very Bold',
    Description: 'Very Goes first.',
    Tactics: 21,
  });
});

// Seeded properties of edits, on the example mod and on script laid out as people type it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../../main/services/encoding.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { applyEdits, withGenerated } from '../../../shared/mod/apply-edits.ts';
import { isGeneratedClass } from '../../../shared/mod/events/outputs.ts';
import { encodings, isSourcePath } from '../../../shared/mod/files.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { spanText } from '../../../shared/script/span.ts';
import { record, startHistory, undo } from '../../../shared/workspace/history.ts';
import { hostileTexts } from '../../conformance/generators/values.js';
import { filesIn } from '../../main/scratch.js';
import { edited, modOf, scriptPath, set, unset } from '../mods.js';

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

const anyText = fc
  .array(fc.oneof(fc.constantFrom(...hostileTexts), fc.string({ unit: 'binary' })), { maxLength: 3 })
  .map((pieces) => pieces.join(''));
const word = fc.constantFrom('Wood', 'Iron', 'Rock Salt', 'Žito', 'a"b');
const hundredths = (min, max) => fc.integer({ min, max }).map((count) => count / 100);

/** Values that a field holds exactly as given; undefined where no form can set it. */
function valuesOf(field) {
  const [key, of] = [field.key, field.of].map((inner) => inner && valuesOf(inner));
  const members = profile.structs[field.struct]?.fields ?? {};
  const makers = {
    int: () => fc.integer({ min: -50, max: 5000 }),
    float: () => hundredths(-500, 9000),
    bool: () => fc.boolean(),
    string: () => anyText,
    text: () => anyText,
    name: () => word,
    colour: () => fc.array(hundredths(0, 100), { minLength: 4, maxLength: 4 }),
    enum: () => fc.constantFrom(...profile.enums[field.enum].members.map(({ name }) => name)),
    class: () => fc.constantFrom('UFarAway', 'UElsewhere', 'Other::UMod'),
    asset: () => undefined,
    struct: () =>
      Object.keys(members).length > 0
        ? fc.record(mapValues(members, valuesOf), { noNullPrototype: true })
        : undefined,
    list: () => fc.array(of, { maxLength: 4 }),
    set: () => fc.uniqueArray(of, { maxLength: 1 }),
    map: () => fc.dictionary(key, of, { maxKeys: 3, noNullPrototype: true }),
  };
  return makers[field.kind]();
}

/** A property that is already set is the harder case, and the rarer, so it gets half of the draws. */
function editsOf(mod) {
  const all = mod.classes
    .filter((one) => !isGeneratedClass(mod, one))
    .flatMap(({ name, properties }) =>
      Object.values(properties).flatMap(({ path, field, origin }) => {
        const values = valuesOf(field);
        if (!values) return [];
        const sets = values.map((value) => set(name, path, value));
        return { origin, edits: fc.oneof(sets, sets, sets, fc.constant(unset(name, path))) };
      }),
    );
  const among = (some) => fc.constantFrom(...some).chain(({ edits }) => edits);
  return fc.noBias(fc.oneof(among(all), among(all.filter(({ origin }) => origin !== 'default'))));
}

/** Gives undefined where a loop or a helper stands in the way of an unset. */
function accepted(mod, edit) {
  const first = applyEdits(mod, [edit]);
  const result = first.refusal?.offer ? applyEdits(mod, [first.refusal.offer]) : first;
  if (edit.kind === 'unset' && result.refusal?.code === 'no-single-statement') return undefined;
  expect(result.refusal).toBeUndefined();
  return result;
}

const folders = {
  example: '../../../templates/example',
  tangled: '../../conformance/fixtures/tangled',
  computed: '../../conformance/fixtures/computed',
};

function stored(folder, encoding, lineEnd) {
  const root = join(import.meta.dirname, folder);
  const paths = Object.keys(filesIn(root)).filter(isSourcePath);
  const bytesOf = (path) =>
    encode({ text: readFileSync(join(root, path), 'utf8').replaceAll(';\n', `;${lineEnd}`), encoding });
  return Object.fromEntries(paths.map((path) => [path, bytesOf(path)]));
}

const read = (bytes) => readMod(mapValues(bytes, decode), profile);

const allValues = ({ classes }) =>
  Object.fromEntries(
    classes.flatMap(({ name, properties }) =>
      Object.values(properties).flatMap(({ path, field, value }) =>
        field.kind === 'struct' ? [] : [[`${name} ${path}`, value]],
      ),
    ),
  );

const comments = ({ scripts }) =>
  [...scripts.values()].flatMap((script) => script.comments.map((span) => spanText(script.text, span)));

describe.each(Object.entries(folders))('in the %s mod', (_name, folder) => {
  test.each([
    ['utf-8', '\n'],
    ['utf-8-bom', '\r\n'],
    ['utf-16le-bom', '\r\n'],
    ['windows-1252', '\r'],
  ])('stored as %s, any edits followed by undo give the original bytes', (encoding, lineEnd) => {
    const bytes = stored(folder, encoding, lineEnd);
    const original = read(bytes);
    let steps = 0;
    fc.assert(
      fc.property(fc.array(editsOf(original), { minLength: 1, maxLength: 6 }), (edits) => {
        let mod = original;
        let history = startHistory(mod.files);
        for (const edit of edits) {
          mod = accepted(mod, edit)?.mod ?? mod;
          history = record(history, mod.files, { label: edit.path });
        }
        steps += history.done.length;
        const { files } = history.done.reduce(undo, history);
        expect(Object.keys(files)).toEqual(Object.keys(bytes));
        expect(Object.keys(files).filter((path) => !encode(files[path]).equals(bytes[path]))).toEqual([]);
      }),
      { seed: 21, numRuns: 25 },
    );
    expect(steps).toBeGreaterThan(40);
  });

  test('an edit gives its value, changes no other without saying so, and loses no comment', () => {
    const original = withGenerated(read(stored(folder, 'utf-8', '\r\n')));
    fc.assert(
      fc.property(fc.array(editsOf(original), { minLength: 1, maxLength: 4 }), (edits) => {
        let before = original;
        for (const edit of edits) {
          const { mod, moved } = accepted(before, edit) ?? { mod: before, moved: [] };
          const expected = allValues(before);
          const found = allValues(mod);
          for (const { class: name, path, to } of moved) expected[`${name} ${path}`] = to;
          for (const key of Object.keys(found))
            if (`${key}.`.startsWith(`${edit.class} ${edit.path}.`)) expected[key] = found[key];
          expect(found).toEqual(expected);
          // Only an heir, or a class that does more than assign, can have a value that follows from another.
          const follows = ({ class: name, path }) => {
            const { ancestors, properties, keptCode } = before.find(name);
            const { writes, expression } = properties[path];
            return (
              ancestors.includes(edit.class) ||
              keptCode.length > 0 ||
              expression ||
              writes.some(({ form }) => form !== 'assign')
            );
          };
          expect(moved.filter((one) => !follows(one))).toEqual([]);
          if (edit.kind === 'set') {
            expect(mod.find(edit.class).properties[edit.path].value).toEqual(edit.value);
            expect(comments(mod)).toEqual(comments(before));
          }
          before = mod;
        }
        // What was worked out step by step is what a fresh reading gives.
        expect(allValues(readMod(before.files, profile))).toEqual(allValues(before));
      }),
      { seed: 22, numRuns: 120 },
    );
  });
});

test('any text survives being written, stored in any encoding, and read', () => {
  const script =
    'class UA : UReligion { default Description = "old"; } class UB : UTrait { default Tactics = 1; }';
  fc.assert(
    fc.property(anyText, fc.constantFrom(...encodings), (text, encoding) => {
      const { files } = edited(
        modOf(script, encoding),
        set('UA', 'Description', text),
        set('UA', 'Relics', [text, 'last']),
        set('UB', 'GainedEvent.Title', text),
        set('UB', 'TraitName', { ns: text, key: text }),
        set('UB', 'IconKey', text),
      );
      const mod = read({ [scriptPath]: encode(files[scriptPath]) });
      expect(mod.scripts.get(scriptPath).faults).toEqual([]);
      expect(mod.classes.map(({ values }) => values)).toMatchObject([
        { Description: text, Relics: [text, 'last'] },
        { GainedEvent: { Title: text }, TraitName: { ns: text, key: text }, IconKey: text, Tactics: 1 },
      ]);
    }),
    { seed: 23, numRuns: 400 },
  );
});

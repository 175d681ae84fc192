import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { modOnDisk, readFolder } from '../../main/services/read-folder.ts';
import { runChecks } from '../../shared/checks/run-checks.ts';
import { person } from '../../shared/engine/world.ts';
import { applyEdits, withGenerated } from '../../shared/mod/apply-edits.ts';
import { runMethod } from '../../shared/mod/run-method.ts';

const read = async (name) =>
  withGenerated(
    modOnDisk((await readFolder(fileURLToPath(new URL(`../../templates/${name}`, import.meta.url)))).value),
  );
const mod = await read('example');

// No event can work in the game until it is bound.
const unbound = ['ULanternFalseLight', 'ULanternInquest'].map((name) => ({
  code: 'binding-missing',
  class: name,
}));

test('the templates have no problem, not even a note, but that events wait for their bindings', async () => {
  expect(runChecks(await read('blank'))).toEqual([]);
  expect(runChecks(mod)).toMatchObject(unbound);
});

test('the example can be opened as it stands (`npx vitest run templates -u` renews its generated script)', async () => {
  const generated = Object.entries(mod.files).filter(([path]) => path.startsWith('Script/Generated/'));
  expect(generated).toHaveLength(4);
  for (const [path, { text }] of generated)
    await expect(text).toMatchFileSnapshot(`../../templates/example/${path}`);
});

test('the example has every type that the studio can add, under one prefix, with inline text', () => {
  const addable = mod.profile.contentTypes;
  expect(new Set(mod.classes.map(({ type }) => type))).toEqual(new Set(addable));
  expect(mod.classes.filter(({ name }) => !name.startsWith('ULantern'))).toEqual([]);
  expect(JSON.stringify(mod.files)).not.toContain('Localization');
});

test('its conflicts and its chain are written at both ends', () => {
  const links = (from) =>
    mod.classes.flatMap(({ name, values }) => [values[from] ?? []].flat().map((other) => [name, other]));
  const forwards = (from) => links(from).map(String).sort();
  const backwards = (from) =>
    links(from)
      .map((link) => String(link.toReversed()))
      .sort();
  expect(forwards('ConflictingTraits')).toHaveLength(8);
  expect(forwards('ConflictingTraits')).toEqual(backwards('ConflictingTraits'));
  expect(forwards('CanBeDevelopedInto')).toHaveLength(2);
  expect(forwards('CanBeDevelopedInto')).toEqual(backwards('DevelopedFrom'));
});

test.each([
  ['ULanternKeeper', { Governance: 60, Loyalty: 50 }, { Governance: 44 }],
  ['ULanternWrecker', { Cunning: 66, Loyalty: 34 }, { Loyalty: 56 }],
  ['ULanternStormPilot', { Tactics: 60, Constitution: 70 }, { Constitution: 30 }],
  ['ULanternOldSalt', { Tactics: 80, Authority: 60 }, { Constitution: 30 }],
])('%s can be gained and lost, and an average character does neither', (name, gains, loses) => {
  const average = Object.fromEntries(mod.profile.stats.map((stat) => [stat.name, 50]));
  const ask = (stats) =>
    ['CanBeGained', 'CanBeLost'].map(
      (rule) => runMethod(mod, name, rule, { character: person({ ...average, ...stats }) }).value,
    );
  expect([ask(gains), ask(loses), ask({})]).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
});

test('every method’s starter passes the checks', () => {
  const edits = mod.profile.contentTypes.flatMap((type) => {
    const self = mod.classes.find((candidate) => candidate.type === type);
    return Object.entries(type.methods).map(([method, { starter }]) => ({
      kind: 'set-method',
      class: self.name,
      method,
      body: starter,
    }));
  });
  expect(edits).toHaveLength(11);
  const allowed = { kind: 'set', class: edits[0].class, path: 'bCanBeGained', value: true };
  expect(
    runChecks(applyEdits(mod, [...edits, allowed]).mod).filter(({ severity }) => severity !== 'note'),
  ).toMatchObject(unbound);
});

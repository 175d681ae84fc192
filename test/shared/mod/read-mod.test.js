import { expect, test } from 'vitest';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { usesOf } from '../../../shared/mod/uses/find-uses.ts';
import { lines, modOf } from '../mods.js';

const family = {
  'Script/Base.as': lines(
    'class UBase : UTrait',
    '{',
    '    default Tactics = 1;',
    '    UBase() { Tactics = 9; Cunning = Step * 6; }',
    '}',
  ),
  'Script/Heir.as': lines(
    'class UHeir : UBase',
    '{',
    '    UHeir() { Tactics += 10; }',
    '    float Spare = 2;',
    '}',
  ),
  'Script/Other.as': 'class UOther : UTrait { default TraitName = Localization::GetText("Tin", "Other"); }',
  'Script/Step.as': 'const int Step = 30;',
};

test('values are set by the parent, then the constructor, then default', () => {
  const mod = modOf(family);
  expect([mod.find('UBase').values.Tactics, mod.find('UHeir').values.Tactics]).toEqual([1, 11]);
});

test('each value knows who set it, and how', () => {
  const { properties, keptCode } = modOf(family).find('UHeir');
  expect(properties.Cunning).toMatchObject({ value: 180, origin: 'inherited', expression: 'Step * 6' });
  expect(properties.MinDurationDays).toMatchObject({ value: 30, origin: 'default', writes: [] });
  expect(
    properties.Tactics.writes.map(({ file, line, section, form }) => [file, line, section, form]),
  ).toEqual([
    ['Script/Base.as', 4, 'constructor', 'assign'],
    ['Script/Base.as', 3, 'default', 'assign'],
    ['Script/Heir.as', 3, 'constructor', 'adjust'],
  ]);
  expect(keptCode.map(({ code }) => code)).toEqual(['float Spare = 2;']);
});

test('a localised text is its key, and the label falls back on the class name', () => {
  expect(modOf(family).find('UOther')).toMatchObject({
    label: 'Other',
    values: { TraitName: { ns: 'Tin', key: 'Other' } },
  });
});

test('after a change, only the classes that depend on it are read again', () => {
  const before = modOf(family);
  const files = { ...before.files, 'Script/Step.as': { text: 'const int Step = 1;', encoding: 'utf-8' } };
  const after = readMod(files, before.profile, { previous: before });
  expect(after.find('UHeir').values.Cunning).toBe(6);
  expect(before.find('UHeir').values.Cunning).toBe(180);
  expect(after.find('UOther')).toBe(before.find('UOther'));
});

test('a name that was missing is found once it is declared', () => {
  const { 'Script/Step.as': _step, ...rest } = family;
  const before = modOf(rest);
  expect(before.find('UBase').properties.Cunning.unknown).toMatch(/Step is not in the mod/);
  expect(
    readMod(modOf(family).files, before.profile, { previous: before }).find('UBase').values.Cunning,
  ).toBe(180);
});

test('classes that derive from each other are marked, and have no type', () => {
  const { classes } = modOf('class UA : UB {} class UB : UA {}');
  expect(classes.map(({ cyclic, type }) => [cyclic, type])).toEqual([
    [true, undefined],
    [true, undefined],
  ]);
});

test('the uses of a class are in code, not in prose or longer names', () => {
  const text = lines(
    'class UShy : UTrait { UShy() {} }',
    '// UShy',
    'class UShyHeir : UShy { default IconKey = n"UShy"; }',
  );
  expect(usesOf(modOf(text), 'UShy')).toMatchObject([{ line: 3, class: 'UShyHeir' }]);
});

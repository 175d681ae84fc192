import { expect, test } from 'vitest';
import { pointedAt } from '../../../../shared/mod/uses/definition.ts';
import { usesOf, usesOutside } from '../../../../shared/mod/uses/find-uses.ts';
import { lines, modOf, scriptPath } from '../../mods.js';

const text = lines(
  'const int Cost = 5;',
  'int Twice(int A) { return A * 2; }',
  'enum EMood { Calm }',
  'class UBase : UBuilding { int Help() { return 1; } }',
  'class UMill : UBase {',
  '  int Help() { return Super::Help() + Twice(Cost); }',
  '  void F(UBase Other, int Cost) { Price = Cost + Other.Help() + this.Help(); EMood M = EMood::Calm; }',
  '  UHis G() { return nullptr; } // UBase',
  '}',
);
const mod = modOf({
  [scriptPath]: text,
  'Game/Script/His.as': '\nclass UHis {}',
  'Mods/B/Script/A.as': 'class UTheirs : UMill {}',
});

test.each([
  [': |UBase', 'UBase', 4],
  ['|Twice(Cost', 'Twice', 2],
  ['Twice(Cost|', 'Cost', 1],
  ['Price = |Cost', undefined, 7],
  ['Super::|Help', 'UBase::Help', 4],
  ['Other.|Help', 'UBase::Help', 4],
  ['this.|Help', 'UMill::Help', 6],
  ['EMood::|Calm', 'EMood::Calm', 3],
  ['|UHis', 'UHis', 2],
  ['|Price', 'UBuilding::Price', undefined],
])('%s means %s, declared on line %s', (place, name, line) => {
  const found = pointedAt(mod, scriptPath, text.indexOf(place.replace('|', '')) + place.indexOf('|'));
  expect([found.name, found.definition?.line]).toEqual([name, line]);
});

test('a comment means nothing', () => {
  expect(pointedAt(mod, scriptPath, text.indexOf('// UBase') + 4)).toBeUndefined();
});

test('uses leave out the declaration and what a local hides', () => {
  expect(usesOf(mod, 'Cost')).toMatchObject([{ line: 6, class: 'UMill', kind: 'script' }]);
  expect(usesOf(mod, 'UBase::Help').map(({ line }) => line)).toEqual([6, 7]);
  expect(usesOutside(mod, 'UMill')).toMatchObject([{ file: 'Mods/B/Script/A.as', line: 1 }]);
});

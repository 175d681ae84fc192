import { describe, expect, test } from 'vitest';
import { offerFor } from '../../../../shared/checks/extension/offers.ts';
import { removalOf } from '../../../../shared/checks/extension/removal.ts';
import { runChecks } from '../../../../shared/checks/run-checks.ts';
import { declare, faultsOfDraft, usualFile } from '../../../../shared/mod/extension/changes.ts';
import { codesOf, edited, extended, path, textOf } from './kit.js';

const spot = (section, index) => ({ file: path, section, index });
const contentOf = (mod) => JSON.parse(mod.files[path].text);
const feast = {
  enums: [{ name: 'ESeason', members: ['Monsoon'] }],
  types: [{ base: 'UFeast' }],
  names: [{ list: 'resources', names: ['Salt'] }],
  properties: [
    { of: 'UFeast', name: 'Cost', type: 'int32' },
    { of: 'UFeast', name: 'Season', type: 'ESeason' },
    { of: 'UTrait', name: 'Loves', type: 'TSubclassOf<UFeast>' },
  ],
  methods: [
    { of: 'UFeast', name: 'CanHost', returns: 'bool', parameters: [{ type: 'UPerson', name: 'Host' }] },
  ],
  words: [{ name: 'piety', of: 'character', type: 'number' }],
};

describe('a change by form', () => {
  test('keeps the file’s indent, line ends and faulty parts', () => {
    const text = '{\r\n\t"version": 1,\r\n\t"spells": [1],\r\n\t"types": [5]\r\n}\r\n';
    const mod = extended(text);
    const after = edited(mod, declare(mod, spot('types'), { base: 'UFeast' }));
    expect(contentOf(after)).toEqual({ version: 1, spells: [1], types: [5, { base: 'UFeast' }] });
    expect(after.files[path].text).toContain('\r\n\t\t\t"base": "UFeast"\r\n');
  });

  test('of a type’s base carries its members along', () => {
    const mod = extended(feast);
    const { properties, methods } = contentOf(edited(mod, declare(mod, spot('types', 0), { base: 'UFair' })));
    expect([...properties, ...methods].map(({ of }) => of)).toEqual(['UFair', 'UFair', 'UTrait', 'UFair']);
  });

  test('that removes a repeated type leaves its members', () => {
    const mod = extended(feast, { 'Studio/extensions/a.json': textOf({ types: feast.types }) });
    expect(removalOf(mod, spot('types', 0))).toMatchObject({ members: 0, uses: [] });
  });

  test('is judged in its own place, by key', () => {
    const mod = extended(feast);
    const [cost] = feast.properties;
    expect(faultsOfDraft(mod, spot('properties', 0), cost)).toEqual([]);
    expect(faultsOfDraft(mod, spot('properties'), cost)).toMatchObject([{ kind: 'repeat' }]);
    expect(faultsOfDraft(mod, spot('properties'), { ...cost, name: '' })).toMatchObject([
      { at: { key: 'name' } },
    ]);
  });

  test('is refused where it would take a name from a later declaration', () => {
    const mod = extended(feast);
    const draft = { of: 'UFeast', name: 'Season', type: 'bool' };
    expect(faultsOfDraft(mod, spot('properties', 0), draft)).toMatchObject([{ kind: 'clash' }]);
  });
});

describe('before a removal', () => {
  const mod = edited(
    extended(feast, {
      'Script/A.as':
        'class UTinFair : UFeast\n{\n  default Cost = 5;\n  default Season = ESeason::Monsoon;\n}',
      'Script/B.as': 'class UTinPan : UBuilding { UTinPan() { ResourceCost.Add(n"Salt", 2); } }',
    }),
    { kind: 'set-rule', class: 'UTinFair', method: 'CanHost', rule: 'piety > 3' },
  );
  const usesOf = (section, index) => removalOf(mod, spot(section, index)).uses.map(({ message }) => message);

  test.each([
    ['properties', 0, ['UTinFair sets Cost.']],
    ['properties', 2, []],
    ['methods', 0, ['UTinFair overrides CanHost.']],
    ['words', 0, ['UTinFair.CanHost uses piety.']],
    ['enums', 0, [expect.stringContaining('Monsoon is not among')]],
    ['names', 0, [expect.stringContaining('"Salt" is not a known resource')]],
  ])('what relies on %s %i is listed', (section, index, uses) => {
    expect(usesOf(section, index)).toEqual(uses);
  });

  test('of a type, its classes and the declarations that name it are listed, and script stays', () => {
    const { edit, members, uses } = removalOf(mod, spot('types', 0));
    expect(members).toBe(3);
    expect(uses.map(({ file }) => file)).toEqual(['Script/A.as', path]);
    expect(edited(mod, edit).files['Script/A.as']).toBe(mod.files['Script/A.as']);
  });
});

describe('a problem about an unknown name', () => {
  const trait = (body) => `class UTinA : UTrait { ${body} }`;
  test.each([
    ['prop-unknown', trait('default Piety = -2.5f;'), { of: 'UTrait', name: 'Piety', type: 'float' }],
    ['prop-unknown', trait('default GainedEvent.Sound = n"Bell";'), { of: 'FTraitEvent', type: 'FName' }],
    [
      'prop-unknown',
      trait('UTinA() { Friends.Add(UTimid::StaticClass()); }'),
      { type: 'TArray<TSubclassOf<UTrait>>' },
    ],
    ['prop-unknown', trait('UTinA() { Gifts.Add(n"Wood", 2); }'), { type: 'TMap<FName, int32>' }],
    ['prop-unknown', trait('default Mood = EMood::Calm;'), { type: 'unknown' }],
    [
      'enum-unknown',
      'class UTinA : UArmyUnit { default UnitType = EArmyUnitType::Chariot; }',
      { members: ['Chariot'] },
    ],
    [
      'resource-unknown',
      'class UTinA : UBuilding { UTinA() { ResourceCost.Add(n"Amber", 1); } }',
      { names: ['Amber'] },
    ],
    ['base-unknown', 'class UTinA : UFeast {}', { base: 'UFeast' }],
    [
      'ref-unknown',
      trait('UTinA() { ConflictingTraits.Add(UCraven::StaticClass()); }'),
      { name: 'UCraven', base: 'UTrait' },
    ],
  ])('%s in %s leads to a declaration that clears it', (code, script, expected) => {
    const mod = extended({}, { 'Script/A.as': script });
    const { section, draft } = offerFor(
      mod,
      runChecks(mod).find((problem) => problem.code === code),
    );
    expect(draft).toMatchObject(expected);
    const after = edited(mod, declare(mod, { file: usualFile(mod), section }, draft));
    expect(codesOf(after).filter((one) => one === code || /^(extension|prop)-/.test(one))).toEqual([]);
  });

  test('offers nothing for a known member that lacks its scope', () => {
    const mod = extended({}, { 'Script/A.as': 'class UTinA : UArmyUnit { default UnitType = Cavalry; }' });
    expect(
      offerFor(
        mod,
        runChecks(mod).find(({ code }) => code === 'enum-unknown'),
      ),
    ).toBeUndefined();
  });
});

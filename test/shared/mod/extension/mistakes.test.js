import { describe, expect, test } from 'vitest';
import { runChecks } from '../../../../shared/checks/run-checks.ts';
import { profile } from '../../../../shared/game/fall-of-an-empire.ts';
import { declare, usualFile } from '../../../../shared/mod/extension/changes.ts';
import { edited, extended, extensionProblems, path, textOf, typeOf } from './kit.js';

const sound = { of: 'UReligion', name: 'Zeal', type: 'float' };
const property = (more) => ({ properties: [{ of: 'UTrait', name: 'Piety', type: 'float', ...more }] });
const method = (more) => ({ methods: [{ of: 'UTrait', name: 'CanRule', returns: 'bool', ...more }] });
const type = (more) => ({ types: [{ base: 'UFeast', ...more }] });
const member = (of, name, held) => ({ of, name, type: held });

function lineOf(mod, { line }) {
  return mod.files[path].text.split('\n')[line - 1];
}

describe('one mistake is one problem, at its line, and the rest is used', () => {
  test.each([
    [property({ type: 'EPiety' }), 'EPiety', '"EPiety" is not a known type. Declare it under "enums".'],
    [property({ type: 'FBlessing' }), 'FBlessing', 'Declare it under "structs".'],
    [property({ type: 'flaot' }), 'flaot', 'Did you mean float?'],
    [property({ type: 'TSubclassOf<UTriat>' }), 'UTriat', 'Did you mean UTrait?'],
    [property({ type: 'TSubclassOf<UTimid>' }), 'UTimid', 'Use TSubclassOf<UTrait>.'],
    [property({ type: 'UTrait' }), '"type"', 'TSubclassOf<UTrait>'],
    [property({ type: 'TArray<TArray<int32>>' }), 'TArray', 'no list, set or map within another'],
    [property({ type: 'TMap<float, float>' }), 'TMap', 'A map’s key must be'],
    [property({ type: 'TMap<FName>' }), 'TMap', 'A map has two types'],
    [property({ type: 'constructor' }), 'constructor', 'is not a known type'],
    [property({ type: 'float; default X = 1' }), 'default X', 'is not a known type'],
    [property({ of: 'UPolicy' }), 'UPolicy', 'Declare it under "types".'],
    [property({ of: 'constructor' }), 'constructor', 'neither a content type nor a struct'],
    [property({ name: 'class' }), 'class', 'a word of the script language'],
    [property({ name: '__proto__' }), '__proto__', '"name" of property 1 must be a name of A to Z'],
    [property({ name: 'toString' }), 'toString', 'keeps for itself'],
    [property({ name: 'FText' }), 'FText', 'the name of a type'],
    [property({ name: 'UTrait' }), '"name"', 'the name of a type'],
    [property({ name: 'A = 1; B' }), 'A = 1', 'must be a name of A to Z'],
    [property({ hlep: 'x' }), 'hlep', 'Did you mean "help"?'],
    [property({ type: 'int32', default: 0.5 }), '0.5', 'It takes a whole number, not 0.5.'],
    [property({ type: 'int32', default: 2 ** 31 }), '2147483648', 'to 2147483647'],
    [property({ type: 'EBuildingType', default: 'Tower' }), 'Tower', 'one of Military, Wall'],
    [property({ type: 'TArray<FName>', default: [] }), 'default', 'takes no "default"'],
    [property({ multiline: true }), 'multiline', 'takes no "multiline"'],
    [property({ usual: [9, 1] }), 'usual', 'Put the least first.'],
    [property({ atMost: 'TraitName' }), 'atMost', 'no number called TraitName'],
    [property({ type: 'FText', role: 'name' }), 'role', 'has a name already: TraitName'],
    [property({ type: 'FName', suggest: 'resorces' }), 'resorces', 'Did you mean resources?'],
    [{ properties: [5] }, '5', 'Property 1 must be an object'],
    [{ propertes: [] }, 'propertes', 'Did you mean properties?'],
    [method({ of: 'UFeast' }), 'UFeast', 'not a content type'],
    [method({ returns: 'boolean' }), 'boolean', 'is not a known type'],
    [method({ returns: 'void', default: true }), 'default', 'Only a method that returns bool'],
    [method({ parameters: [{ type: 'AFaction', name: 'F' }] }), 'AFaction', 'Declare it under "classes".'],
    [method({ parameters: [{ type: 'UPerson', name: 'this' }] }), 'this', 'a word of the script language'],
    [
      method({
        parameters: [
          { type: 'int', name: 'A' },
          { type: 'int', name: 'A' },
        ],
      }),
      '"A"',
      'Two parameters',
    ],
    ...['../Out', '/etc', 'C:', 'A\\B', 'A//B', 'con', 'A.', 'generated', 'Generated/A', 'A/Editor'].map(
      (folder) => [type({ folder }), 'folder', 'cannot be the folder'],
    ),
    [type({ id: 'Feast Day' }), 'Feast Day', 'cannot be an id'],
    [type({ id: 'trait' }), '"id"', 'UTrait has the id “trait” already'],
    [type({ base: 'Feast' }), 'Feast', 'starts each with U or A'],
    [type({ base: 'UCLASS' }), 'UCLASS', 'a word of the script language'],
    [{ enums: [{ name: 'EMood', members: ['Calm', 'true'] }] }, '"true"', 'a word of the script language'],
    [{ enums: [{ name: 'EMood', members: [], complete: true }] }, 'members', 'at least one member'],
    [{ classes: [{ name: 'UGranary', base: 'UBiulding' }] }, 'UBiulding', 'Did you mean UBuilding?'],
    [{ classes: [{ name: 'UGranary' }] }, '{', 'Class 1 has no "base".'],
    [{ names: [{ list: 'resources', names: ['Salt"); Boom('] }] }, 'Boom', 'cannot be a name'],
    [{ names: [{ list: 'Resources', names: ['Salt'] }] }, 'Resources', 'spelt resources'],
    [{ words: [{ name: 'Piety', of: 'character', type: 'number' }] }, 'Piety', 'cannot name a word'],
    [
      {
        structs: [{ name: 'FHen' }, { name: 'FEgg' }],
        properties: [member('FHen', 'Eggs', 'TArray<FEgg>'), member('FEgg', 'Hen', 'FHen')],
      },
      '"type": "FHen"',
      'A struct cannot contain itself: FEgg holds FHen holds FEgg.',
    ],
  ])('%j', (content, atLine, cause) => {
    const mod = extended({ ...content, properties: [...(content.properties ?? []), sound] });
    const problems = extensionProblems(mod);
    expect(problems).toMatchObject([{ code: 'extension-invalid', severity: 'error', file: path }]);
    expect(problems[0].message).toContain(cause);
    expect(lineOf(mod, problems[0])).toContain(atLine);
    expect(typeOf(mod, 'UReligion').properties.Zeal).toMatchObject({ kind: 'float', evidence: 'declared' });
    expect(typeOf(mod, 'UTrait')).toBe(typeOf({ profile }, 'UTrait'));
  });

  test('the members of a type that is at fault are not each blamed for it', () => {
    const mod = extended({
      ...type({ folder: '..' }),
      enums: [{ name: 'EMood', members: ['if'] }],
      properties: [member('UFeast', 'Cost', 'int32'), member('UTrait', 'Mood', 'TArray<EMood>')],
      ...method({ of: 'UFeast' }),
    });
    expect(extensionProblems(mod).map(({ message }) => message)).toEqual([
      expect.stringContaining('cannot be the folder'),
      expect.stringContaining('a word of the script language'),
    ]);
  });

  test('structs that multiply each other stop at the limit', () => {
    const levels = Array.from({ length: 30 }, (_, i) => `FLevel${i}`);
    const mod = extended(
      {
        structs: levels.map((name) => ({ name })),
        properties: [
          ...levels.slice(1).flatMap((inner, i) => ['A', 'B'].map((name) => member(levels[i], name, inner))),
          member('UTrait', 'Tree', levels[0]),
        ],
      },
      { 'Script/A.as': 'class UTinOak : UTrait {}' },
    );
    expect(extensionProblems(mod)[0].message).toContain('over 500 members');
    expect(Object.keys(mod.find('UTinOak').properties).length).toBeLessThan(600);
  });
});

describe('what is built in stands', () => {
  test.each([
    [property({ name: 'Tactics' }), 'note', 'UTrait.Tactics is built in already, so'],
    [property({ name: 'SortOrder', type: 'int' }), 'note', 'can be removed'],
    [
      property({ name: 'ConflictingTraits', type: 'TArray< TSubclassOf<UTrait> >' }),
      'note',
      'can be removed',
    ],
    [property({ name: 'Tactics', type: 'unknown' }), 'note', 'can be removed'],
    [property({ name: 'Tactics', type: 'bool' }), 'warning', 'with the type float. That one is used'],
    [property({ name: 'tactics' }), 'warning', 'UTrait.Tactics is built in'],
    [property({ name: 'Apply' }), 'warning', 'as a method'],
    [
      method({ name: 'CanBeLost', const: true, parameters: [{ type: 'UPerson', name: 'P' }] }),
      'note',
      'removed',
    ],
    [method({ name: 'CanBeLost' }), 'warning', 'as bool CanBeLost(UPerson) const'],
    [type({ base: 'UTrait' }), 'note', 'UTrait is built in already'],
    [type({ base: 'APerson' }), 'warning', 'the game cannot tell APerson from it'],
    [{ structs: [{ name: 'FText' }] }, 'warning', 'as something else'],
    [{ classes: [{ name: 'UTimid', base: 'UTrait' }] }, 'note', 'removed'],
    [{ classes: [{ name: 'UTimid', base: 'UBuilding' }] }, 'warning', 'as a UTrait'],
    [{ enums: [{ name: 'ESeason', members: ['Winter'] }] }, 'note', 'ESeason::Winter is built in'],
    [{ names: [{ list: 'resources', names: ['iron'] }] }, 'note', 'Iron is built in'],
    [{ words: [{ name: 'tactics', of: 'character', type: 'number' }] }, 'note', 'removed'],
    [{ words: [{ name: 'tactics', of: 'army', type: 'truth' }] }, 'warning', 'another meaning'],
  ])('%j', (content, severity, cause) => {
    const mod = extended(content);
    expect(extensionProblems(mod)).toMatchObject([
      { code: 'extension-clash', severity, message: expect.stringContaining(cause) },
    ]);
    expect(mod.profile.contentTypes).toEqual(profile.contentTypes);
  });

  test('a type that a later release has keeps the properties that the release lacks', () => {
    const mod = extended(
      { ...type({ base: 'UDisease' }), properties: [member('UDisease', 'Stench', 'int32')] },
      { 'Script/A.as': 'class UTinPox : UDisease { default Stench = 3; }' },
    );
    expect(mod.find('UTinPox').values.Stench).toBe(3);
  });

  test('of two files, the second is told of the first', () => {
    const mod = extended(property({ type: 'bool' }), { 'Studio/extensions/a.json': textOf(property()) });
    expect(extensionProblems(mod)).toMatchObject([
      { file: path, message: expect.stringContaining('declared in Studio/extensions/a.json already') },
    ]);
  });
});

describe('a file that cannot be used is reported once, and never written', () => {
  test.each([
    ['{\n"version": 1,\n"types": [,]}', 3, 'Not valid JSON'],
    ['', 1, 'Not valid JSON'],
    ['[]', 1, 'must be an object'],
    ['{\n"version": 2, "spells": []}', 2, 'Update Scriptorium'],
    ['{"version": 1,\n"types": {}}', 2, '"types" must be a list'],
    ['{"version": 1, "types": [],\n"types": []}', 2, 'given twice'],
  ])('%j', (text, line, cause) => {
    const file = 'Studio/extensions/my-declarations.json';
    const mod = extended({ properties: [sound] }, { [file]: text });
    expect(extensionProblems(mod)).toMatchObject([{ file, line, message: expect.stringContaining(cause) }]);
    expect(typeOf(mod, 'UReligion').properties).toHaveProperty('Zeal');
    expect(declare(mod, { file, section: 'properties' }, sound)).toBeUndefined();
    expect(usualFile(mod)).toBe('Studio/extensions/my-declarations-2.json');
  });

  test('nor is one that could not be read', () => {
    const file = 'Studio/extensions/locked.json';
    const mod = extended({}, {}, { unreadable: [{ path: file, reason: 'Permission denied.' }] });
    expect(extensionProblems(mod)).toMatchObject([{ file }]);
    expect(declare(mod, { file, section: 'properties' }, sound)).toBeUndefined();
  });
});

describe('what is no mistake', () => {
  test('a type may be spaced at will', () => {
    const mod = extended(property({ type: 'TMap<  FName,\t float >' }));
    expect(typeOf(mod, 'UTrait').properties.Piety).toMatchObject({ kind: 'map', of: { kind: 'float' } });
  });

  test('a class may stand before its parent', () => {
    const classes = [
      { name: 'USilo', base: 'UGranary' },
      { name: 'UGranary', base: 'UBuilding' },
    ];
    const mod = extended({ classes });
    expect(extensionProblems(mod)).toEqual([]);
    expect(mod.profile.gameClasses.find(({ name }) => name === 'USilo').base).toBe('UBuilding');
  });

  test('an override may take a declared parameter by reference, and a fix leaves it so', () => {
    const parameters = [
      { type: 'FString', name: 'Why' },
      { type: 'int32', name: 'Days' },
    ];
    const script = (end) =>
      `class UA : UTrait { UFUNCTION(BlueprintOverride) bool CanRule(const FString&in Why, int& Days)${end} { return true; } }`;
    const modWith = (end) => extended(method({ parameters, const: true }), { 'Script/A.as': script(end) });
    const faultIn = (mod) => runChecks(mod).find(({ code }) => code === 'override-signature');
    expect(faultIn(modWith(' const'))).toBeUndefined();
    const mod = modWith('');
    expect(edited(mod, ...faultIn(mod).fix.edits).files['Script/A.as'].text).toBe(script(' const'));
  });
});

import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { applyEdits, withGenerated } from '../../../shared/mod/apply-edits.ts';
import { overviewOf } from '../../../shared/mod/other-mods/overview.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { problemsIn } from '../checks/problems.js';
import { eventFiles } from '../events/events.js';
import { edited, modOf, set } from '../mods.js';

/** Manifests by id, of which `tin` is the open mod's, and further files. */
function among({ tin = {}, ...others }, files = {}) {
  const manifests = Object.entries(others).map(([id, keys]) => [
    `Mods/${id}/mod.json`,
    JSON.stringify({ id, load_order: 50, ...keys }),
  ]);
  return modOf({
    'mod.json': JSON.stringify({ id: 'tin', ...tin }),
    ...Object.fromEntries(manifests),
    ...files,
  });
}

const said = (mod) => problemsIn(mod).map(({ code, message }) => `${code}: ${message}`);
const codes = (mod) => problemsIn(mod).map(({ code }) => code);
const needs = (...dependencies) => ({ dependencies });
const manifestOf = (mod) => JSON.parse(mod.files['mod.json'].text);

describe('script from outside', () => {
  const files = {
    'Game/Script/Api.as': 'class UTrait : UObject { int Tactics; }\nenum ESeason { Winter, Summer }',
    'Mods/salt/Script/Dealer.as': `const int SaltBonus = 7;
      class USaltDealer : UTrait { default Cunning = SaltBonus; default bCanBeGained = true;
        UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { return C.Stats.GetCunning() > 60; } }`,
    'Script/Heir.as': 'class UTinHeir : USaltDealer { default Tactics = SaltBonus * 2; }',
  };
  const mod = among({ tin: needs('salt'), salt: {} }, files);

  test('gives a class its parent’s values, constants and rules', () => {
    expect(mod.classes.map(({ name }) => name)).toEqual(['UTinHeir']);
    expect(mod.find('UTinHeir').values).toMatchObject({ Cunning: 7, Tactics: 14 });
    const ask = (Cunning) =>
      runMethod(mod, 'UTinHeir', 'CanBeGained', { character: { Stats: { Cunning } } }).value;
    expect([ask(60), ask(61)]).toEqual([false, true]);
    expect(codes(mod)).toEqual([]);
  });

  test('is overridden in the child, and never edited itself', () => {
    const after = edited(mod, set('UTinHeir', 'Cunning', 3));
    expect(Object.keys(after.files)).toEqual(Object.keys(mod.files));
    expect([after.find('UTinHeir').values.Cunning, after.find('USaltDealer').values.Cunning]).toEqual([3, 7]);
    for (const edit of [set('USaltDealer', 'Cunning', 3), { kind: 'delete-class', class: 'USaltDealer' }])
      expect(applyEdits(mod, [edit]).refusal.code).toBe('read-only');
    const write = { kind: 'write-file', file: 'Mods/salt/Script/Dealer.as', text: '' };
    expect(applyEdits(mod, [write]).refusal.code).toBe('file-unusable');
  });

  test('is not read again for an edit, but is when it changes', () => {
    expect(edited(mod, set('UTinHeir', 'Cunning', 3)).find('USaltDealer')).toBe(mod.find('USaltDealer'));
    const path = 'Mods/salt/Script/Dealer.as';
    const { installation } = among({ salt: {} }, { ...files, [path]: files[path].replace('= 7', '= 9') });
    expect(
      readMod(mod.files, mod.stock, { previous: mod, installation }).find('UTinHeir').values.Tactics,
    ).toBe(18);
  });

  test('leaves out the mod’s own installed copy', () => {
    const copy = {
      'Mods/Old/mod.json': '{ "id": "TIN" }',
      'Mods/Old/Script/A.as': 'class UTinA : UTrait {}',
    };
    expect(codes(among({}, { ...copy, 'Script/A.as': 'class UTinA : UTrait {}' }))).toEqual([]);
  });

  test('a given mod stands in for the installed one of its id', () => {
    const { installation } = among({ salt: { version: '1.0.0' }, dev: { id: 'salt', version: '2.0.0' } });
    const neighbours = installation.neighbours.map((one) =>
      one.home === 'Mods/dev' ? { ...one, kind: 'given' } : one,
    );
    const { mods } = overviewOf(
      readMod(mod.files, mod.stock, { installation: { ...installation, neighbours } }),
    );
    expect(mods.map(({ id, version }) => [id, version])).toEqual([
      ['salt', '2.0.0'],
      ['tin', undefined],
    ]);
  });
});

describe('dependencies', () => {
  test('a cycle is one error with its path, and no complaint about the order', () => {
    expect(
      said(among({ tin: needs('salt'), salt: needs('amber'), amber: { ...needs('Tin'), load_order: 10 } })),
    ).toEqual(['dep-cycle: tin needs itself, so no order of loading can work: tin → salt → amber → tin.']);
  });

  test('a cycle among dependencies alone is one warning', () => {
    expect(said(among({ tin: needs('salt'), salt: needs('amber'), amber: needs('salt') }))).toEqual([
      expect.stringMatching(/^dep-broken: .* salt → amber → salt\.$/),
    ]);
  });

  test.each([
    [
      { tin: { ...needs('gone'), incompatible: ['gone'] } },
      'tin needs gone, and also lists it as incompatible.',
    ],
    [
      { tin: { ...needs('salt'), incompatible: ['amber'] }, salt: needs('amber'), amber: {} },
      'tin needs amber, and also lists it as incompatible.',
    ],
    [
      { tin: needs('salt', 'amber'), salt: { incompatible: ['amber'] }, amber: {} },
      'tin needs both salt and amber, and the first cannot run with the second.',
    ],
  ])('%j cannot run', (manifests, message) => {
    expect(said(among(manifests)).filter((one) => one.startsWith('dep-incompatible'))).toEqual([
      `dep-incompatible: ${message}`,
    ]);
  });

  test('a dependency with a broken manifest is one problem, and its classes still serve', () => {
    const mod = among(
      { tin: needs('salt') },
      {
        'Mods/Salt/mod.json': '{ "id": "salt",\n "load_order": 60, }',
        'Mods/Salt/Script/Pan.as': 'class USaltPan : UBuilding { default Price = 40; }',
        'Script/Works.as': 'class UTinWorks : USaltPan {}',
      },
    );
    expect(said(mod)).toEqual([expect.stringMatching(/^dep-broken: .*Mods\/Salt\/mod\.json, line 2: /)]);
    expect(mod.find('UTinWorks').values.Price).toBe(40);
  });

  test.each([{ load_order: '20' }, { dependencies: 'amber' }])(
    'a dependency’s %j is not passed over in silence',
    (keys) => {
      const [[key, value]] = Object.entries(keys);
      expect(said(among({ tin: { ...needs('salt'), load_order: 150 }, salt: keys }))).toEqual([
        expect.stringContaining(`In Mods/salt/mod.json, "${key}" cannot be "${value}"`),
      ]);
    },
  );

  test('a mod’s name is taken for its id, and the fixes end in a sound order', () => {
    const { mod } = applyFixes(
      among({ tin: needs('Salt Roads', 'gone'), salt: { name: 'Salt Roads', load_order: 100 } }),
    );
    expect(manifestOf(mod)).toEqual({ id: 'tin', dependencies: ['salt', 'gone'], load_order: 101 });
    expect(codes(mod)).toEqual(['dep-missing']);
  });
});

describe('a name from a mod that is not a dependency', () => {
  const salt = {
    'Mods/salt/Script/All.as': `class USaltDealer : UTrait {}
    const int Tactics = 1; const int Spare = 2; namespace Brine { int Depth() { return 3; } }
    mixin bool IsSalty(UPerson Who) { return true; }`,
  };
  const undeclared = (script, manifests = {}) =>
    problemsIn(among({ salt: {}, ...manifests }, { ...salt, 'Script/A.as': script })).filter(
      ({ code }) => code === 'dep-undeclared',
    );

  test.each([
    'class UTinA : UTrait { default Cunning = Brine::Depth(); }',
    'class UTinA : UTrait { default Cunning = Spare; }',
    'FString Told() { return f"It is {Spare}"; }',
    'namespace Tin { const int Spare = 5; }\nint Told() { return Spare; }',
    'namespace Brine { int Told() { return Depth(); } }',
    'bool Told(UPerson Who) { return Who.IsSalty(); }',
  ])('is found in %s', (script) => expect(undeclared(script)).toHaveLength(1));

  test.each([
    '// USaltDealer\nFString Told() { return f"Spare {1} USaltDealer"; }',
    'class UTinA : UTrait { default Tactics = 2; }',
    'int Told(FTin T) { int Spare = 1; return Spare + T.USaltDealer; }',
    'int Told(const FString& Spare) { return Spare.Len(); }',
    'int Told() { TArray<int> Spare; return Spare.Num(); }',
    'int Told() { int First = 1, Spare = 2; return First + Spare; }',
    'enum ETinStock { Needed, Spare }',
  ])('is not imagined in %s', (script) => expect(undeclared(script)).toEqual([]));

  test('is not imagined in a member that is inherited from another file', () => {
    const files = {
      'Script/Base.as': 'class UTinBase : UTrait { int Spare = 4; }',
      'Script/A.as': 'class UTinA : UTinBase { default Cunning = Spare; }',
    };
    expect(codes(among({ salt: {} }, { ...salt, ...files }))).not.toContain('dep-undeclared');
  });

  test('is fine through a dependency’s dependency, and has no fix that would make a cycle', () => {
    const script = 'class UTinA : USaltDealer {}';
    expect(undeclared(script, { tin: needs('amber'), amber: { ...needs('salt'), load_order: 60 } })).toEqual(
      [],
    );
    expect(undeclared(script, { salt: needs('tin') })).toMatchObject([{ class: 'UTinA', fix: undefined }]);
  });

  test('is found in an event, at its field', () => {
    const event = { title: 'Deal', when: 'has_trait(USaltDealer)', pages: [{ id: 'one', text: 'A deal.' }] };
    const mod = withGenerated(among({ salt: {} }, { ...salt, ...eventFiles({ UTinDeal: event }) }));
    expect(problemsIn(mod).filter(({ code }) => code === 'dep-undeclared')).toMatchObject([
      { file: 'Studio/events/UTinDeal.json', field: 'when' },
    ]);
  });
});

describe('clashing names', () => {
  const twins = (path) => ({
    [path]: 'class AWall : AActor {}',
    'Script/Wall.as': 'class UWALL : UBuilding {}',
  });

  test.each([
    ['the game', {}, 'Game/Script/Wall.as', ['class-duplicate']],
    ['a dependency', { tin: needs('salt'), salt: {} }, 'Mods/salt/Script/Wall.as', ['class-duplicate']],
    ['another mod', { salt: {} }, 'Mods/salt/Script/Wall.as', ['name-clash']],
    ['a mod that rules this one out', { salt: { incompatible: ['tin'] } }, 'Mods/salt/Script/Wall.as', []],
  ])('with %s', (_whom, manifests, path, expected) => {
    expect(codes(among(manifests, twins(path))).filter((code) => code !== 'free-content')).toEqual(expected);
  });

  test('a name that two other mods declare is the dependency’s', () => {
    const files = {
      'Mods/amber/Script/A.as': 'const int Rate = 1; class UShared : UBuilding {}',
      'Mods/salt/Script/A.as': 'const int Rate = 9; class UShared : UTrait {}',
      'Script/A.as': 'class UTinA : UShared { default Tactics = Rate; }',
    };
    const mod = among({ amber: {}, salt: {} }, files);
    expect(mod.find('UTinA').type.id).toBe('building');
    const depending = edited(mod, {
      kind: 'set-json',
      file: 'mod.json',
      key: 'dependencies',
      value: ['salt'],
    });
    expect(depending.find('UTinA')).toMatchObject({ type: { id: 'trait' }, values: { Tactics: 9 } });
  });

  test('an overload of the game’s function leaves the game’s to be called, and a twin hides it', () => {
    const mod = modOf({
      'Game/Script/A.as': 'int Scale(int A) { return A * 2; } int Scale(int A, int B, int C) { return 0; }',
      'Script/A.as': `int Scale(int A, int B) { return A * B; } int Scale(int A, int B, int C) { return 7; }
        class UTinA : UTrait { default Tactics = Scale(3); default Cunning = Scale(2, 5); default Loyalty = Scale(1, 1, 1); }`,
    });
    expect(mod.find('UTinA').values).toMatchObject({ Tactics: 6, Cunning: 10, Loyalty: 7 });
  });

  test.each([
    ['local ', []],
    ['', ['name-clash']],
  ])('a %sfunction of the game, declared again', (qualifier, expected) => {
    const script = `${qualifier}int Scale(int A) { return A; }`;
    expect(codes(modOf({ 'Game/Script/A.as': script, 'Script/A.as': script }))).toEqual(expected);
  });

  test('a documented class that is also installed is reported once', () => {
    const script = 'class UTimid : UTrait {}';
    expect(codes(among({}, { 'Game/Script/Timid.as': script, 'Script/Timid.as': script }))).toEqual([
      'class-duplicate',
    ]);
  });

  test('are listed across all mods, sparing overloads and two copies of one mod', () => {
    const { mods, clashes } = overviewOf(
      among(
        { salt: { load_order: 200 }, amber: {}, copy: { id: 'amber' } },
        {
          'Mods/salt/Script/A.as':
            'int Half(int N) { return N; }\nint Twice(int N) { return N; }\nclass UPan : UBuilding {}',
          'Mods/amber/Script/A.as':
            'int Half(int32 M) { return M; }\nint Twice(float N) { return 1; }\nenum EAmber { A }',
          'Mods/copy/Script/A.as': 'enum EAmber { A }',
          'Game/Script/Pan.as': 'class UPan : UBuilding {}',
        },
      ),
    );
    expect(
      clashes.map((places) => places.map(({ name, mod, line }) => `${name} ${mod} ${line}`).sort()).sort(),
    ).toEqual([
      ['Half amber 1', 'Half salt 1'],
      ['UPan salt 3', 'UPan the base game 1'],
    ]);
    expect(mods.map(({ id, troubles }) => [id, ...troubles.map(({ kind }) => kind)])).toEqual([
      ['amber'],
      ['amber', 'same-id'],
      ['tin'],
      ['salt'],
    ]);
  });
});

test('typing the mod’s id does not read the others again, where a given mod stands in for an installed one', () => {
  const { files, stock, installation } = among({ salt: {} });
  const [salt] = installation.neighbours;
  const neighbours = [{ ...salt, kind: 'given', home: 'Mods/salt (2)' }, salt];
  const mod = readMod(files, stock, { installation: { ...installation, neighbours } });
  const typed = edited(mod, { kind: 'set-json', file: 'mod.json', key: 'id', value: 'tinker' });
  expect(typed.outside).toBe(mod.outside);
});

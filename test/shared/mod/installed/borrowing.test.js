import { expect, test } from 'vitest';
import { bridgeOf } from '../../../../shared/mod/bridge/bridge-state.ts';
import { borrow } from '../../../../shared/mod/installed/borrowing/borrow.ts';
import { nothingInstalled } from '../../../../shared/mod/installed/installation.ts';
import { ruleTextOf } from '../../../../shared/mod/rules.ts';
import { edited, lines, modOf, set } from '../../mods.js';
import { among, beside } from './kit.js';

const empty = among(modOf({}));

function borrowed(mod, from, more) {
  const plan = borrow(mod, { how: 'copy', class: from, name: 'UTinNew', ...more });
  expect(plan.refusal).toBeUndefined();
  const after = edited(mod, ...plan.edits);
  return { ...plan, mod: after, self: after.find('UTinNew'), text: after.files[plan.file].text };
}

test.each(['UTimid', 'UBrave', 'Works::UAmberWorks', 'UHearthFaith', 'ULanternBearer'])(
  'a copy of %s has its values, in the folder of its type',
  (name) => {
    const [{ self, file }, original] = [borrowed(empty, name), empty.find(name)];
    expect(self.values).toEqual(original.values);
    expect(Object.keys(self.values)).toEqual(
      Object.keys(original.properties).filter((path) => !path.includes('.')),
    );
    expect(file).toBe(`Script/${original.type.folder}/TinNew.as`);
  },
);

test('a copy takes along what it uses of its file, and so works without the game', () => {
  expect(among(borrowed(empty, 'UTimid').mod, nothingInstalled).find('UTinNew').values.Tactics).toBe(-8);
  const { text, self } = borrowed(empty, 'Works::UAmberWorks');
  expect(self.values).toMatchObject({ Price: 360, MaxLevel: 4 });
  expect(text).toContain('Works::EGrade Grade = Works::EGrade::Fine;');
  expect(text).not.toContain('Unused');
});

test('a copy renames only what means the outside name', () => {
  const game = beside(
    lines(
      'const int Price = 7, Step = 2;',
      'namespace A { const int Rate = 3; }',
      'namespace B { const int Rate = 5; int Sum(int Step) { return Step + Rate; } int Sum() { return 1; } }',
      'class UMill : UBuilding',
      '{',
      '    UMill()',
      '    {',
      '        { int Step = 10; Upkeep = Step; } // Step',
      '        Price = ::Price + Step * A::Rate + B::Sum(100) + B::Sum();',
      '        Name = FText::FromString(f"Step {Step}");',
      '        DevelopedFrom = UMill::StaticClass();',
      '    }',
      '}',
    ).replaceAll('\n', '\r\n'),
  );
  const { mod, text } = borrowed(game, 'UMill');
  const { values } = among(mod, nothingInstalled).find('UTinNew');
  expect(values).toMatchObject({ Price: 119, Upkeep: 10, Name: 'Step 2', DevelopedFrom: 'UTinNew' });
  expect(text).toContain('// Step\r\n');
});

test('a parent in the original’s namespace is still found', () => {
  const game = beside('namespace N { class UBase : UTrait { default Tactics = 4; } class UHeir : UBase {} }');
  expect(borrowed(game, 'N::UHeir').self.values.Tactics).toBe(4);
  expect(borrowed(game, 'N::UHeir', { how: 'derive' }).self.values.Tactics).toBe(4);
});

test('a copy from a mod that the studio made calls this mod’s bridge', () => {
  const { mod, self, notes } = borrowed(empty, 'UTollsKeeper');
  expect(ruleTextOf(mod, self, 'CanBeGained')).toBe('honour > 0 and governance > 40');
  expect(bridgeOf(mod)).toMatchObject({ file: 'current', calls: [{ name: 'Honour' }] });
  expect(notes).toEqual([]);
});

test('another mod becomes a dependency once, and only where it is still needed', () => {
  const dependencies = ({ mod }) => JSON.parse(mod.files['mod.json'].text).dependencies;
  const first = borrowed(empty, 'ULanternBearer');
  expect(dependencies(first)).toEqual(['lanterns']);
  expect(dependencies(borrowed(first.mod, 'ULanternTower', { how: 'derive', name: 'UTinOther' }))).toEqual([
    'lanterns',
  ]);
  expect(dependencies(borrowed(empty, 'ULanternTower'))).toBeUndefined();
  expect(dependencies(borrowed(empty, 'ULanternTower', { how: 'derive' }))).toEqual(['lanterns']);
});

test.each(['copy', 'derive'])(
  'to %s an event gives it a key of its own, and keeps its other values',
  (how) => {
    const { self, notes } = borrowed(empty, 'UOmenEvent', { how });
    expect(self.values).toEqual({ ...empty.find('UOmenEvent').values, EventKey: 'Tin_UTinNew' });
    expect(notes).toEqual(['Its EventKey is Tin_UTinNew, since two may not share one.']);
  },
);

test('a copy that calls another mod’s mixin depends on that mod', () => {
  const script = lines(
    'mixin bool IsOld(UPerson Who) { return true; }',
    'class USage : UTrait { bool Fits(UPerson Who) { return Who.IsOld(); } }',
  );
  const { mod } = borrowed(beside({}, { Salt: { 'Script/Sage.as': script } }), 'USage');
  expect(JSON.parse(mod.files['mod.json'].text).dependencies).toEqual(['salt']);
});

test.each(['dependencies', 'incompatible'])('a mod that has this one in its %s is not depended on', (key) => {
  const salt = {
    'mod.json': JSON.stringify({ id: 'salt', [key]: ['tin'] }),
    'Script/Sage.as': 'class USage : UTrait {}',
  };
  const { mod, notes } = borrowed(beside({}, { Salt: salt }), 'USage', { how: 'derive' });
  expect(JSON.parse(mod.files['mod.json'].text)).toEqual({ id: 'tin' });
  expect(notes).toEqual(['It needs salt, which could not be added to this mod’s dependencies.']);
});

test('a derived class inherits values and rules, and overrides in its own file', () => {
  const { mod, self, file } = borrowed(empty, 'UBrave', { how: 'derive', label: 'Bolder' });
  expect(self.label).toBe('Bolder');
  expect(self.properties.Tactics).toMatchObject({
    value: 4,
    origin: 'inherited',
    writes: [{ file: 'Game/Traits/Temper.as' }],
  });
  expect(ruleTextOf(mod, self, 'CanBeGained')).toBe('authority > 60');
  const after = edited(
    mod,
    set('UTinNew', 'Tactics', 9),
    set('UTinNew', 'ConflictingTraits', ['UTimid', 'UVenerable']),
    { kind: 'set-rule', class: 'UTinNew', method: 'CanBeGained', rule: 'authority > 70' },
  );
  expect(after.find('UTinNew').values).toMatchObject({
    Tactics: 9,
    ConflictingTraits: ['UTimid', 'UVenerable'],
  });
  expect(Object.keys(after.files).toSorted()).toEqual([file, 'mod.json']);
});

test.each([
  ['UBrav', 'UTinNew', 'No installed script declares a class UBrav. Did you mean UBrave?'],
  ['UHalfWritten', 'UTinNew', 'syntax error'],
  ['UBrave', 'Ubrave', 'UBrave'],
  ['UBrave', '../x', 'cannot name a class'],
])('%s is not copied as %s', (from, name, message) => {
  expect(borrow(empty, { how: 'copy', class: from, name }).refusal.message).toContain(message);
});

import { expect, test } from 'vitest';
import { applyEdits } from '../../../../shared/mod/apply-edits.ts';
import { edited, lines, modOf, refusalOf, scriptPath, textAfter } from '../../mods.js';

const rename = (from, name, more) => ({ kind: 'rename-class', class: from, name, ...more });
const timid = 'class UShy : UTrait {}';

// @ stands where the name must follow. Any UShy that is spelt out must stay.
test.each([
  ['its declaration and constructor', 'UCLASS()\nclass @ : UTrait { @() { Tactics = 1; } }'],
  ['a parent, and not a longer name', 'class @ : UTrait {}\nclass UShyHeir : @ { UShyHeir() {} }'],
  ['a list', 'class @ : UTrait {}\nclass UB : UTrait { UB() { ConflictingTraits.Add(@::StaticClass()); } }'],
  [
    'types',
    'class @ {}\nconst @ F(@ A, const TArray<TSubclassOf<@>>&in B) { @ C = Cast<@>(A); for (@ D : B) {} return @(); }',
  ],
  [
    'members and delegates',
    'class @ {}\nstruct FA { UPROPERTY(Category = UShy) @ Who; }\ndelegate void FB(@ Who);',
  ],
  [
    'no comment or string',
    '// UShy\nclass @ { /* UShy */ FString A = "UShy"; FName B = n"UShy"; FString C = """UShy"""; }',
  ],
  [
    'a format string’s holes',
    'class @ {}\nFString F() { return f"UShy {{UShy}} {@::StaticClass()} {1 :.2}"; }',
  ],
  ['after wide characters', 'class @ {}\nvoid F() { Log("Rats again 🐀 草原"); auto A = @::StaticClass(); }'],
  ['a type from the outermost namespace', 'class @ {}\nnamespace N { void F(::@ A) { const ::@ B = A; } }'],
  [
    'no parameter of a delegate',
    'class @ {}\ndelegate void FB(int UShy, const @&in Who, @);\nevent void FC(TArray<@> UShy);',
  ],
  ['its default object', 'class @ { int A; void F() { @.DefaultObject.A = 1; } }'],
  ['with mixed line ends', 'class @\r\n{\r\t@() {}\n}\r\n'],
  [
    'code for the editor only',
    'class @ {}\n#if EDITOR\nvoid F(@ A, int UShy) { UShy = 1; }\n#else\n@ G;\n#endif\n',
  ],
  [
    'branches that make no sense together',
    'class @ {}\n#if EDITOR\nclass UB : @\n#else\nclass UB\n#endif\n{}',
  ],
  [
    'the namespace that goes with it',
    'class @ {}\nnamespace @ { const int Cost = 1; }\nint F() { return @::Cost; }',
  ],
  [
    'no namesake in a namespace',
    'class @ {}\nnamespace N { class UShy {} UShy A; void F() { auto C = ::@::StaticClass(); } }\nN::UShy B;\n@ C;',
  ],
  ['from within a namespace', 'class @ {}\nnamespace N { namespace M { @ A; } }'],
  [
    'no local, member, argument or enum member',
    'class @ {}\nenum EA { UShy }\nclass UB { int UShy; void F(UB B) { UShy = B.UShy; G(UShy = 1); EA E = EA::UShy; } }\nvoid H() { { int UShy = 1; UShy++; auto A = @::StaticClass(); } auto B = @(); }',
  ],
])('a rename follows %s', (_name, pattern) => {
  expect(textAfter(pattern.replaceAll('@', 'UShy'), rename('UShy', 'UMeek'))).toBe(
    pattern.replaceAll('@', 'UMeek'),
  );
});

test.each([
  ['N::UShy', 'UMeek', 'class UShy {}\nnamespace N { class @ { @() {} } @ A; }\nN::@ B;\nUShy C;'],
  [
    'Price',
    'BasePrice',
    'const int @ = 3;\nclass UB : UBuilding { default Price = ::@; }\nint F(int Price) { return Price; }\nint G() { return @; }',
  ],
  [
    'Twice',
    'Doubled',
    'int @(int A) { return A * 2; }\nfloat @(float A) { return A; }\nclass UB : UBuilding { default Price = @(4); }',
  ],
  ['Rank', 'Standing', 'mixin int @(UPerson Who) { return 1; }\nint F(UPerson Who) { return Who.@(); }'],
  [
    'Cost',
    'Fee',
    'const int @ = 3;\nclass UB : UPolicy { default Cost = 2; default Cost.Add(@); UB() { Cost++; Cost.Gold[@] = 1; } }',
  ],
  ['Count', 'Tally', 'int @ = 0;\nclass UB { void F() { @ += 1; } }'],
  ['x', 'Y', 'const int @ = 3;\nFString F() { return f"{@ > 1 ? @ : 2 :x} {true ? 1 : @}"; }'],
  ['EMood', 'ETemper', 'enum @ { Calm }\n@ A = @::Calm;'],
])('%s is renamed by its own scope', (from, to, pattern) => {
  const before = pattern.replaceAll('@', from.replace(/^.*::/, ''));
  expect(textAfter(before, rename(from, to))).toBe(pattern.replaceAll('@', to));
});

test.each([
  ['Script/Traits/Shy.as', 'UMeek', 'Script/Traits/Meek.as'],
  ['Script/UShy.AS', 'UMeek', 'Script/UMeek.AS'],
  ['Script/Shy.as', 'USHY', 'Script/SHY.as'],
  ['Script/Shy.as', 'UAux', 'Script/Aux_.as'],
  ['Script/Traits.as', 'UMeek', 'Script/Traits.as'],
])('%s, renamed to %s, is %s in the same encoding', (path, to, after) => {
  const { files } = edited(modOf({ [path]: timid }, 'utf-16le-bom'), rename('UShy', to));
  expect(Object.keys(files)).toEqual(['mod.json', after]);
  expect(files[after]).toEqual({ text: timid.replace('UShy', to), encoding: 'utf-16le-bom' });
});

test('a file that leaves out the mod’s prefix follows too', () => {
  const mod = edited(modOf({ 'Script/Shy.as': 'class UTinShy {}' }), rename('UTinShy', 'UTinMeek'));
  expect(mod.find('UTinMeek').file).toBe('Script/Meek.as');
});

test('a function is not renamed where a call may mean the game’s overload', () => {
  const files = {
    'Game/Script/A.as': 'int Share(float A) { return 1; }',
    'Script/A.as': 'int Share(int A, int B) { return Share(0.5); }',
  };
  expect(refusalOf(files, rename('Share', 'Part'))).toMatchObject({
    code: 'class-duplicate',
    message: expect.stringContaining('Game/Script/A.as:1'),
  });
});

test('a file does not take another’s name', () => {
  const { mod, warnings } = applyEdits(modOf({ 'Script/Shy.as': timid, 'Script/MEEK.as': '// Mine' }), [
    rename('UShy', 'UMeek'),
  ]);
  expect(mod.find('UMeek').file).toBe('Script/Shy.as');
  expect(mod.files['Script/MEEK.as'].text).toBe('// Mine');
  expect(warnings[0]).toMatch(/keeps its name.*MEEK/);
});

const withShy = (files) => ({ [scriptPath]: timid, ...files });

test.each([
  ['class-name', '9th', {}],
  ['class-name', 'A::UMeek', {}],
  ['class-name', '', {}],
  ['class-duplicate', 'UMeek', { 'Script/B.as': 'class AMEEK {}' }],
  ['class-duplicate', 'UTimid', {}],
  ['class-duplicate', 'UMeek', { 'Game/Script/A.as': 'class Umeek {}' }],
  ['class-duplicate', 'UMeek', { 'Mods/B/mod.json': '{"id":"b"}', 'Mods/B/Script/A.as': 'class UMeek {}' }],
  ['class-duplicate', 'UMeek', { 'Script/B.as': timid }],
  ['uses-hidden', 'UMeek', { 'Script/B.as': 'FString A = "open; UShy B;' }],
  ['uses-hidden', 'UMeek', { 'Script/B.as': '/* open\nclass UMeek {}' }],
  ['uses-hidden', 'UMeek', { 'Script/B.as': { unreadable: 'It is locked.' } }],
  ['uses-hidden', 'UMeek', { 'Studio/cast.json': '{ "traits": ["U\\u0053hy"' }],
  ['uses-hidden', 'UMeek', { 'Studio/scenarios/a.json': '{ "version": 2, "of": "UShy" }' }],
  ['uses-hidden', 'UMeek', { 'Studio/events/UA.json': '{ "version": 1, "wehn": "has_trait(shy)" }' }],
  ['uses-hidden', 'UMeek', { 'Studio/bindings.json': '{ "bindings": "UShy" }' }],
  ['not-verified', 'UMeek', { 'Script/B.as': 'void F(int UMeek) { auto A = UShy(); }' }],
])('%s: %s among %j', (code, to, files) => {
  expect(refusalOf(withShy(files), rename('UShy', to))?.code).toBe(code);
});

test('a broken file that cannot name it holds nothing up', () => {
  const mod = modOf(withShy({ 'Script/B.as': 'class UB {', 'Studio/cast.json': '{' }));
  expect(edited(mod, rename('UShy', 'UMeek')).find('UMeek')).toBeDefined();
});

test('a rename that would change a value is refused', () => {
  const text = lines(
    'const int A = 2;',
    'namespace N { const int B = 3;',
    'class UB : UBuilding { default Price = A; } }',
  );
  expect(refusalOf(text, rename('N::B', 'A'))).toMatchObject({
    code: 'not-verified',
    message: expect.stringContaining('Price of N::UB would change'),
    line: 3,
  });
});

test('what is not the mod’s own is refused', () => {
  const files = withShy({ 'Game/Script/A.as': 'class UHis : UTrait {}' });
  expect(refusalOf(files, rename('UHis', 'UMine')).code).toBe('read-only');
  expect(refusalOf(files, rename('UShi', 'UMine')).message).toContain('UShy');
});

test('it warns of a mod that uses the old name, of saved games, and of uses that it takes over', () => {
  const mod = modOf(
    withShy({
      'Script/B.as': 'UMeek A;',
      'Mods/B/mod.json': '{ "id": "b", "name": "Heirs" }',
      'Mods/B/Script/A.as': '// UShy\nclass UHeir : UShy {}',
    }),
  );
  expect(applyEdits(mod, [rename('UShy', 'UMeek')]).warnings).toEqual([
    expect.stringMatching(/^Mods\/B\/Script\/A.as:2 uses UShy, so Heirs/),
    expect.stringMatching(/^Script\/B.as:1 already names UMeek/),
    expect.stringMatching(/^Saved games/),
  ]);
});

test('of two classes with one name, the chosen one is renamed and the other keeps the uses', () => {
  const text = lines(timid, 'class UShy : UTrait { UShy() {} }', 'UShy A;');
  const at = { file: scriptPath, span: modOf(text).classes[1].node.name };
  expect(textAfter(text, rename('UShy', 'UMeek', { at }))).toBe(
    lines(timid, 'class UMeek : UTrait { UMeek() {} }', 'UShy A;'),
  );
});

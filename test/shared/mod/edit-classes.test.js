import { describe, expect, test } from 'vitest';
import { classNameFault, proposeClassName } from '../../../shared/mod/class-names.ts';
import { proposeModId } from '../../../shared/mod/names.ts';
import { edited, lines, modOf, refusalOf, scriptPath, textAfter } from '../mods.js';

const add = (name, label, type = 'trait') => ({ kind: 'add-class', type, name, label });
const method = (body, name = 'UA') => ({ kind: 'set-method', class: name, method: 'CanBeGained', body });
const texts = ({ files }) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([path, { text }]) => (path === 'mod.json' ? [] : [[path, text]])),
  );

describe('a method', () => {
  const ruled = (...body) =>
    [
      'class UA : UTrait {',
      '\tdefault Tactics = 1;',
      '',
      '\tUFUNCTION(BlueprintOverride)',
      '\tbool CanBeGained(UPerson Character) const {',
      ...body,
      '\t}',
      '}',
    ].join('\r\n');
  const bare = 'class UA : UTrait {\r\n\tdefault Tactics = 1;\r\n}';

  test("is added with the game's signature, in the file's style, and removed without a trace", () => {
    expect(textAfter(bare, method('return true;'))).toBe(ruled('\t\treturn true;'));
    expect(
      textAfter(ruled('\t\treturn true;'), { kind: 'remove-method', class: 'UA', method: 'CanBeGained' }),
    ).toBe(bare);
  });

  test('keeps the bytes of the lines that stay', () => {
    expect(textAfter(ruled('\t\t// why  \n\t\treturn true;'), method('// why  \nreturn false;'))).toBe(
      ruled('\t\t// why  \n\t\treturn false;'),
    );
  });

  test("that overrides a parent's keeps its parameter's name", () => {
    const text =
      'class UP : UTrait { bool CanBeGained(UPerson Who) const { return true; } }\nclass UA : UP {}';
    expect(textAfter(text, method('return Who != nullptr;')).match(/UPerson Who/g)).toHaveLength(2);
  });

  test.each(['return (;', '} void Other() {', '/* open'])('cannot be given the body %s', (body) => {
    expect(refusalOf(bare, method(body)).code).toBe('syntax');
  });
});

describe('adding a class', () => {
  test("makes a file in its type's folder, in the mod's style", () => {
    const mod = edited(
      modOf('class UA : UTrait {\r\n\tdefault Tactics = 1;\r\n}'),
      add('UTinMiner', 'Tin    "Miner"'),
    );
    expect(texts(mod)['Script/Traits/TinMiner.as']).toBe(
      'UCLASS()\r\nclass UTinMiner : UTrait {\r\n\tdefault TraitName = FText::FromString("Tin    \\"Miner\\"");\r\n}\r\n',
    );
  });

  test('never takes a file name that Windows forbids, or that another file has in any case', () => {
    const mod = edited(
      modOf({ 'Script/units/horse.as': '' }),
      add('UAux', '', 'unit'),
      add('UHorse', '', 'unit'),
    );
    expect(Object.keys(texts(mod))).toEqual([
      'Script/units/horse.as',
      'Script/units/Aux_.as',
      'Script/units/Horse2.as',
    ]);
  });

  test.each([
    ['USeaWall', 'class-duplicate'],
    ['ASeawall', 'class-duplicate'],
    ['Seawall', 'class-duplicate'],
    ['UTIMID', 'class-duplicate'],
    ['UTrait', 'class-duplicate'],
    ['9th', 'class-name'],
    ['class', 'class-name'],
    ['UŽupan', 'class-name'],
  ])('refuses %s beside USeawall', (name, code) => {
    expect(refusalOf('class USeawall : UBuilding {}', add(name)).code).toBe(code);
  });

  test('proposes valid, distinct names for any display name', () => {
    let mod = modOf({});
    for (const label of ['9th Cohort', '草原 部族', 'Степняки', '???', '!!!', 'Siege-Wise']) {
      const name = proposeClassName(mod, label);
      expect(classNameFault(mod, name)).toBeUndefined();
      mod = edited(mod, add(name, label));
      expect(mod.find(name).label).toBe(label);
    }
    expect(mod.classes.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['UTin9thCohort', 'UTinSiegeWise', 'UTinUnnamed2']),
    );
    expect(proposeModId('476 Collapse')).toBe('mod_476_collapse');
  });
});

test('a duplicate has its own name and constructor, and nothing else differs', () => {
  const source = (name) =>
    `UCLASS()\nclass ${name} : UTrait\n{\n    ${name}() { IconKey = n"UA"; } // UA\n}\n`;
  const mod = edited(modOf(source('UA')), { kind: 'duplicate-class', class: 'UA', name: 'UCopy' });
  expect(texts(mod)).toEqual({ [scriptPath]: source('UA'), 'Script/Copy.as': source('UCopy') });
});

describe('deleting a class', () => {
  const drop = { kind: 'delete-class', class: 'UA' };

  test('takes its own comment, and leaves code that was commented out', () => {
    const text = lines('// class UOld {}', '// About A', 'class UA : UTrait {};', '', 'class UB : UTrait {}');
    expect(textAfter(text, drop)).toBe(lines('// class UOld {}', '', 'class UB : UTrait {}'));
  });

  test('removes its file only if nothing else is in it', () => {
    expect(texts(edited(modOf('class UA : UTrait {}\n'), drop))).toEqual({});
    expect(textAfter('const int Step = 1;\n\nclass UA : UTrait {}\n', drop)).toBe('const int Step = 1;\n');
  });
});

describe('a key of mod.json', () => {
  const after = (text, key, value) =>
    edited(modOf({ 'mod.json': text }), { kind: 'set-json', file: 'mod.json', key, value }).files['mod.json']
      .text;
  const manifest = (...rows) => `{\r\n\t${['"id": "tin"', ...rows].join(',\r\n\t')}\r\n}`;

  test('is changed, added and removed, leaving the rest as typed', () => {
    const own = '"webui": { "a":1.0 }';
    expect(after(manifest(own, '"dependencies": []'), 'dependencies', ['a', 'b'])).toBe(
      manifest(own, '"dependencies": ["a", "b"]'),
    );
    expect(after(manifest(own), 'name', 'Tin')).toBe(manifest(own, '"name": "Tin"'));
    expect(after(manifest(own, '"name": "Tin"'), 'name', undefined)).toBe(manifest(own));
    expect(after(manifest('"name": "Tin"', own), 'name', undefined)).toBe(manifest(own));
  });

  test('is added to an empty object, or one on a line, and removed from the front', () => {
    expect(after('{}', 'id', 'tin')).toBe('{\n    "id": "tin"\n}');
    expect(after('{ "id": "tin" }', 'name', 'Tin')).toBe('{ "id": "tin", "name": "Tin" }');
    expect(after('{ "name": "Tin", "id": "tin" }', 'name', undefined)).toBe('{ "id": "tin" }');
  });

  test('is not set in a file that does not parse', () => {
    const edit = { kind: 'set-json', file: 'mod.json', key: 'name', value: 'Tin' };
    expect(refusalOf({ 'mod.json': '{\n"id": "tin",\n}' }, edit)).toMatchObject({
      code: 'syntax',
      file: 'mod.json',
    });
  });
});

test.each(['../Other/Script/A.as', 'Script/../../A.as', 'Content/A.uasset', 'Script/Locked.as'])(
  '%s is never written',
  (file) => {
    expect(
      refusalOf(
        { 'Script/Locked.as': { unreadable: 'It is locked.' } },
        { kind: 'write-file', file, text: '' },
      ).code,
    ).toBe('file-unusable');
  },
);

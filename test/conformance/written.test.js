import { expect, it } from 'vitest';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { edited, seededSet, unmet } from './generators/edits.js';
import { hostileTexts, settablePaths } from './generators/values.js';
import { asLines, compare, modOf } from './judge/compare.js';
import { scale } from './judge/seeds.js';
import { describeWithCompiler } from './judge/suite.js';

const nameOf = (type, role = 'New') => `U${role}${type.base.slice(1)}`;
const writeFile = (name, text) => ({ kind: 'write-file', file: `Script/${name}.as`, text });

function addition(type, label) {
  const name = nameOf(type);
  if (type.handWrittenOnly) return writeFile(name, `class ${name} : ${type.base}\n{\n}\n`);
  return { kind: 'add-class', type: type.id, name, label };
}

const oneOfEach = (label = 'New') =>
  edited(
    modOf({ 'Script/Data.as': 'class UOwnData : UTraitData {}' }),
    ...profile.contentTypes.map((type) => addition(type, label)),
  );

const setAll = (mod, type, name, key) =>
  settablePaths(type.base).map((target) => seededSet(mod, name, target, key));

/** The machine reports the values that were set, and agrees with the studio on all else. */
function expectMet(mod, sets) {
  const { differences, made, calls } = compare(mod, { characters: 3 });
  expect(unmet(mod, sets, made)).toEqual([]);
  expect(asLines(differences)).toEqual([]);
  return { made, calls };
}

const types = profile.contentTypes.map((type) => [type.id, type]);

describeWithCompiler('script that the studio writes', () => {
  it('gives a new class of each type its label', () => {
    const label = 'The "Ninth" \\ */ 🐀';
    const { made } = expectMet(oneOfEach(label), []);
    for (const type of profile.contentTypes.filter(({ handWrittenOnly }) => !handWrittenOnly)) {
      expect(Object.values(made.get(nameOf(type)).value), type.id).toContain(label);
    }
  });

  it('holds every property of every type, set and then set again', () => {
    let mod = oneOfEach();
    for (let round = 0; round < 12 * scale; round++) {
      const sets = profile.contentTypes.flatMap((type) => setAll(mod, type, nameOf(type), `round ${round}`));
      mod = edited(mod, ...sets);
      expectMet(mod, sets);
    }
  });

  it('holds any text, in a string, a text, a key and a list', () => {
    const edits = hostileTexts.flatMap((text, i) => [
      { kind: 'add-class', type: 'religion', name: `UFaith${i}` },
      { kind: 'set', class: `UFaith${i}`, path: 'ReligionName', value: text },
      { kind: 'set', class: `UFaith${i}`, path: 'Description', value: { ns: text, key: text } },
      { kind: 'set', class: `UFaith${i}`, path: 'Relics', value: [text, 'plain', text] },
      { kind: 'add-class', type: 'trait', name: `UQuirk${i}` },
      { kind: 'set', class: `UQuirk${i}`, path: 'GainedEvent.Message', value: text },
    ]);
    expectMet(
      edited(modOf({}), ...edits),
      edits.filter(({ kind }) => kind === 'set'),
    );
  });

  it('follows a list and a map through each kind of change', () => {
    const lists = [
      ['a'],
      ['a', 'b', 'c'],
      ['z', 'a', 'b', 'c'],
      ['z', 'b', 'b', 'c'],
      ['c', 'b', 'z'],
      [],
      ['q'],
    ];
    const maps = [
      { Wood: 1 },
      { Wood: 1, Iron: 2.5 },
      { Wood: 0.1, Iron: 2.5 },
      { Iron: 2.5 },
      { iron: 2.5 },
      {},
      { Salt: 3 },
    ];
    let mod = oneOfEach();
    lists.forEach((list, i) => {
      const sets = [
        { kind: 'set', class: 'UNewReligion', path: 'Relics', value: list },
        { kind: 'set', class: 'UNewBuilding', path: 'ResourceCost', value: maps[i] },
      ];
      mod = edited(mod, ...sets);
      expectMet(mod, sets);
    });
  });

  it.each(types)('overrides, reverts and copies an inherited %s', (_, type) => {
    const [parent, child, copy] = ['New', 'Child', 'Copy'].map((role) => nameOf(type, role));
    let mod = edited(oneOfEach(), writeFile(child, `class ${child} : ${parent} {}`));
    const inherited = setAll(mod, type, parent, 'parent');
    const own = setAll(mod, type, child, 'child').map((set) => ({ ...set, final: true }));
    const on = (name, sets) => sets.map((set) => ({ ...set, class: name }));

    mod = edited(mod, ...inherited, ...own, { kind: 'duplicate-class', class: child, name: copy });
    expectMet(mod, [...inherited, ...own, ...on(copy, own)]);

    mod = edited(mod, ...own.map(({ path }) => ({ kind: 'unset', class: child, path })));
    expectMet(mod, [...inherited, ...on(child, inherited), ...on(copy, own)]);

    mod = edited(mod, ...inherited.map(({ path }) => ({ kind: 'unset', class: parent, path })));
    mod = edited(mod, writeFile('Bare', `class UBare : ${type.base} {}`));
    const { made } = expectMet(mod, []);
    expect(made.get(child).value).toEqual(made.get('UBare').value);
  });

  it("compiles every method's starter, and again without it", () => {
    const methods = profile.contentTypes.flatMap((type) =>
      Object.entries(type.methods).map(([method, { starter }]) => ({
        class: nameOf(type),
        method,
        body: starter,
      })),
    );
    const mod = edited(oneOfEach(), ...methods.map((method) => ({ kind: 'set-method', ...method })));
    const called = new Set(expectMet(mod, []).calls.map(({ method }) => method));
    expect(methods.map(({ method }) => method).filter((method) => !called.has(method))).toEqual([
      'FormatPersonName',
    ]);

    const bare = edited(
      mod,
      ...methods.map(({ class: name, method }) => ({ kind: 'remove-method', class: name, method })),
    );
    expect(expectMet(bare, []).calls).toEqual([]);
  });

  it('holds an expression as typed', () => {
    const typed = [
      ['Price', '30 * 6', 180],
      ['Upkeep', '7 / 2', 3],
      ['BuildTime', 'Price / 8.0', 22.5],
    ];
    const edits = typed.map(([path, code]) => ({
      kind: 'set-expression',
      class: 'UNewBuilding',
      path,
      code,
    }));
    expectMet(
      edited(oneOfEach(), ...edits),
      typed.map(([path, , value]) => ({ class: 'UNewBuilding', path, value })),
    );
  });
});

import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { readBack } from '../../../shared/mod/bridge/bridge-text.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { missingBindings } from '../../../shared/mod/rules.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { prefixForId } from '../../../shared/mod/studio/settings.ts';
import { builtInBindings } from '../../../shared/rules/bindings.ts';
import { edited, scriptPath } from '../mods.js';
import { bare, bodyOf, ruled, setRule, shown } from './kit.js';

const path = 'Script/Generated/Bridge.as';
const bind = (name, code) => ({ kind: 'set-binding', name, code });
const aged = () => ruled(bare('UTrait'), 'CanBeGained', 'age > 30');
const bridge = (mod) => mod.files[path]?.text;

/** As if changed on disk, which writes nothing else. */
function outside(mod, changes) {
  const texts = {
    ...Object.fromEntries(Object.entries(mod.files).map(([name, { text }]) => [name, text])),
    ...changes,
  };
  const files = Object.entries(texts).flatMap(([name, text]) =>
    text === null ? [] : [[name, { text, encoding: 'utf-8' }]],
  );
  return readMod(Object.fromEntries(files), mod.profile);
}

test('a rule of documented and inferred words needs no bridge', () => {
  expect(Object.keys(ruled(bare('UTrait'), 'CanBeGained', 'loyalty > 5 and chance(1%)').files)).toEqual([
    'mod.json',
    scriptPath,
  ]);
});

test('an unpublished word gets a guard, which the builder hides and the engine passes', () => {
  const mod = aged();
  expect(bodyOf(mod)).toBe(
    'if (!TinBridge::bAgeBound) return false;\nreturn TinBridge::Age(Character) > 30.0f;',
  );
  expect(bridge(mod)).toContain(
    'const bool bAgeBound = false;\n    float Age(UPerson Character)\n    {\n        return 0.0;',
  );
  expect(shown(mod)).toBe('age > 30');
  expect([30, 31].map((age) => runMethod(mod, 'UA', 'CanBeGained', { character: { age } }).value)).toEqual([
    false,
    true,
  ]);
  expect(missingBindings(mod, mod.find('UA'), 'CanBeGained')).toEqual(['Age']);
});

test('binding it changes the bridge and not the rule, and the preview still runs the word', () => {
  const mod = edited(aged(), bind('Age', 'Character.Years'));
  expect(mod.files[scriptPath]).toEqual(aged().files[scriptPath]);
  expect(bridge(mod)).toContain(
    'bAgeBound = true;\n    float Age(UPerson Character)\n    {\n        return Character.Years;',
  );
  expect(runMethod(mod, 'UA', 'CanBeGained', { character: { age: 31 } }).value).toBe(true);
  expect(missingBindings(mod, mod.find('UA'), 'CanBeGained')).toEqual([]);
  expect(bridge(edited(mod, bind('Age', '')))).toBe(bridge(aged()));
});

test('the guard and the bridge go with the last word that needs them, and the binding stays', () => {
  const mod = ruled(edited(aged(), bind('Age', 'Character.Years')), 'CanBeGained', 'tactics > 30');
  expect([bodyOf(mod), bridge(mod), bridgeOf(mod).supplied]).toEqual([
    'return Character.Stats.GetTactics() > 30.0f;',
    undefined,
    { Age: 'Character.Years' },
  ]);
});

test('a type is UObject until it is bound', () => {
  const mod = ruled(bare('UTrait'), 'CanBeGained', 'at_war');
  expect(bridge(mod)).toContain('bool AtWar(UObject Faction)');
  expect(bridge(edited(mod, bind('Faction', 'URealm')))).toMatch(
    /URealm CharacterFaction\(UPerson Character\).*bool AtWar\(URealm Faction\)/s,
  );
});

test.each([
  ['Age', 'Character.Years +', /Expected a value/],
  ['Age', 'return 1; } float Other() { return 2;', /closes the method/],
  ['Age', 'int Years = 1; Years++;', /gives no result/],
  ['Age', '1 /* open', /closing/],
  ['AddFame', '// later', /./],
  ['Faction', 'URealm X', /one class name/],
])('%s cannot be bound to %s', (name, code, message) => {
  expect(applyEdits(aged(), [bind(name, code)]).refusal).toMatchObject({
    code: 'syntax',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['Character.Years // whole; years', 'return Character.Years; // whole; years'],
  ['Character.Years; // whole', 'return Character.Years; // whole'],
  ['Character.Years /* whole */', 'return Character.Years; /* whole */'],
  ['Years("a//b")\n// whole', 'return Years("a//b");\n        // whole'],
])('a comment may follow a binding’s expression: %j', (code, body) => {
  const mod = edited(aged(), bind('Age', code));
  expect(bridge(mod)).toContain(`        ${body}\n    }`);
  const { Age } = readBack(mod.scripts.get(path), builtInBindings);
  expect(bridge(edited(aged(), bind('Age', Age)))).toBe(bridge(mod));
});

test('a name format overrides nothing until it is bound, since no name is harmless', () => {
  const mod = ruled(bare('UCulture'), 'FormatPersonName', '"{first_name}"');
  expect(mod.files[scriptPath].text).toMatch(
    /^class UA : UCulture\n\{\n {4}FString FormatPersonName_UntilBound\(/,
  );
  const bound = edited(mod, bind('FirstName', 'Character.Given'));
  expect(bound.files[scriptPath].text).toMatch(
    /\{\n {4}UFUNCTION\(BlueprintOverride\)\n {4}FString FormatPersonName\(/,
  );
  expect(edited(bound, bind('FirstName', '')).files[scriptPath]).toEqual(mod.files[scriptPath]);
});

describe('in an unzipped package, which has no Studio folder', () => {
  const bindings = {
    Faction: 'URealm',
    Age: 'if (Character.bOld)\n    return 70;\nreturn 20;',
    AtWar: 'Faction.bAtWar',
  };
  const made = edited(
    ruled(bare('UTrait'), 'CanBeGained', 'age > 30 or at_war'),
    ...Object.entries(bindings).map((pair) => bind(...pair)),
  );
  const unzipped = outside(made, {
    'mod.json': '{ "id": "renamed" }',
    'Studio/bindings.json': null,
    'Studio/settings.json': null,
  });

  test('the prefix and bindings are read back from the bridge', () => {
    expect(bridgeOf(unzipped)).toMatchObject({ prefix: 'Tin', supplied: bindings, file: 'current' });
  });

  test('and are saved before the bridge loses them', () => {
    expect(bridgeOf(ruled(unzipped, 'CanBeGained', 'true'))).toMatchObject({
      prefix: 'Tin',
      supplied: bindings,
    });
  });
});

describe('a bridge that was changed by hand', () => {
  const touched = outside(aged(), {
    [path]: bridge(aged()).replace('return 0.0;', 'return Character.Years;'),
  });

  test('is never overwritten unasked', () => {
    const { mod, warnings } = applyEdits(touched, [setRule('CanBeGained', 'fame > 1')]);
    expect([bridge(mod), bridgeOf(mod).file, warnings]).toEqual([
      bridge(touched),
      'edited',
      [expect.stringMatching(/changed by hand/)],
    ]);
  });

  test('can be made anew, with or without its edits as bindings', () => {
    expect(bridge(edited(touched, { kind: 'regenerate' }))).toBe(bridge(aged()));
    expect(bridgeOf(edited(touched, { kind: 'regenerate', adopt: true }))).toMatchObject({
      file: 'current',
      supplied: { Age: 'Character.Years' },
    });
  });

  test('is not one whose line ends alone have changed, and those are kept', () => {
    const converted = outside(aged(), { [path]: bridge(aged()).replaceAll('\n', '\r\n') });
    expect(bridgeOf(converted).file).toBe('current');
    expect(bridge(ruled(converted, 'CanBeGained', 'fame > 1'))).toMatch(
      /float Fame\(UPerson Character\)\r\n/,
    );
  });
});

test.each(['{ "version": 1, "bindings": { "Age": 5 } }', '{ "version": 2 }', '{'])(
  'the bindings file %s is left alone',
  (text) => {
    const mod = outside(aged(), { 'Studio/bindings.json': text });
    expect(applyEdits(mod, [bind('Age', '1')]).refusal).toMatchObject({
      code: 'file-unusable',
      file: 'Studio/bindings.json',
      line: 1,
    });
    expect(ruled(mod, 'CanBeGained', 'fame > 1').files['Studio/bindings.json'].text).toBe(text);
  },
);

test('different ids give different prefixes', () => {
  expect(['salt_roads', 'saltroads', 'salt_2', 'salt2', '476'].map(prefixForId)).toEqual([
    'SaltRoads',
    'Saltroads',
    'Salt_2',
    'Salt2',
    'Mod476',
  ]);
});

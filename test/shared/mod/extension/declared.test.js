import { describe, expect, test } from 'vitest';
import { suggestionsFor } from '../../../../renderer/fields/text/suggestions.ts';
import { hasWidget } from '../../../../renderer/fields/widgets/field-input.tsx';
import { runChecks } from '../../../../shared/checks/run-checks.ts';
import { profile } from '../../../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../../../shared/mod/apply-edits.ts';
import { addShipped, shippedExtensions } from '../../../../shared/mod/extension/shipped.ts';
import { ruleTextOf } from '../../../../shared/mod/rules.ts';
import { runMethod } from '../../../../shared/mod/run-method.ts';
import { modOf } from '../../cast/sample-mod.js';
import { codesOf, edited, extended, path, textOf, typeOf } from './kit.js';

const set = (name, property, value) => ({ kind: 'set', class: name, path: property, value });
const write = (file, text) => ({ kind: 'write-file', file, text });

describe('the shipped interactions, policies and edicts', () => {
  function withShipped(files = {}) {
    const mod = modOf({ 'mod.json': '{ "id": "tin" }', ...files });
    return edited(mod, addShipped(mod, shippedExtensions[0]));
  }

  test('are the six documented classes, with the three documented properties and no method', () => {
    const added = withShipped().profile.contentTypes.slice(profile.contentTypes.length);
    const three = ['Cost', 'Duration', 'Difficulty'];
    expect(
      Object.fromEntries(
        added.map(({ base, properties, methods }) => [base, Object.keys({ ...properties, ...methods })]),
      ),
    ).toEqual({
      UDiplomacyInteraction: three,
      USpyInteraction: three,
      UPersonInteraction: three,
      UPowerBlocInteraction: three,
      UPolicy: [],
      UEdict: [],
    });
    expect(withShipped().profile.enums).toEqual(profile.enums);
  });

  test.each(shippedExtensions[0].typeIds)('a new %s has no problem', (type) => {
    const mod = edited(withShipped(), { kind: 'add-class', type, name: 'UTinNew' });
    expect(mod.find('UTinNew').type.id).toBe(type);
    expect(runChecks(mod)).toEqual([]);
  });

  const script = [
    '// Bribes 🐀',
    'class UTinBribe : USpyInteraction',
    '{',
    '\tdefault Cost   = 100; // steep',
    '\tdefault Difficulty = EWhatever::Hard;',
    '\tUFUNCTION(BlueprintOverride) void Unpublished() {}',
    '}',
  ].join('\r\n');

  test('a hand-written one gets a form, and an edit touches only its value', () => {
    const mod = withShipped({ 'Script/A.as': script });
    const shown = Object.values(mod.find('UTinBribe').properties).map(({ path: name, field, writes }) => [
      name,
      hasWidget(mod.profile, field),
      writes.length,
    ]);
    expect(shown).toEqual([
      ['Cost', true, 1],
      ['Duration', true, 0],
      ['Difficulty', false, 1],
    ]);
    expect(runChecks(mod).filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(edited(mod, set('UTinBribe', 'Cost', 250)).files['Script/A.as'].text).toBe(
      script.replace('100', '250'),
    );
    expect(edited(mod, set('UTinBribe', 'Duration', 30)).files['Script/A.as'].text).toBe(
      script.replace('steep\r\n', 'steep\r\n\tdefault Duration = 30;\r\n'),
    );
    expect(applyEdits(mod, [set('UTinBribe', 'Cost', 0.5)]).refusal.code).toBe('prop-type');
    expect(applyEdits(mod, [set('UTinBribe', 'Difficulty', 'Hard')]).refusal.message).toContain(
      'type is not known',
    );
  });

  test.each([
    ['default Cost = "much";', 'prop-type'],
    ['default Cots = 5;', 'prop-unknown'],
    ['default Duration = 2.5;', 'int-fraction'],
    ['default Duration = -3;', 'value-negative'],
  ])('%s is %s', (statement, code) => {
    const files = { 'Script/A.as': `class UTinPact : UDiplomacyInteraction { ${statement} }` };
    expect(codesOf(withShipped(files))).toEqual([code]);
  });

  test('one can be picked for a declared property', () => {
    const properties = [{ of: 'UEdict', name: 'Needs', type: 'TSubclassOf<UPolicy>' }];
    const mod = withShipped({
      [path]: textOf({ properties, classes: [{ name: 'UDole', base: 'UPolicy' }] }),
      'Script/A.as': 'class UTinTithe : UPolicy {}\nclass UTinBan : UEdict {}',
    });
    const { field } = mod.find('UTinBan').properties.Needs;
    expect(suggestionsFor(mod, field, 'UTinBan').map(({ value }) => value)).toEqual(['UTinTithe', 'UDole']);
  });
});

describe('a declared type', () => {
  const feast = (properties, more = {}) => ({
    types: [{ base: 'UFeast' }],
    enums: [
      { name: 'ESize', members: ['Small', 'Great'], complete: true },
      { name: 'EMood', members: ['Calm'] },
    ],
    structs: [{ name: 'FToast' }, { name: 'FCup' }],
    properties: [
      { of: 'FToast', name: 'Cup', type: 'FCup' },
      { of: 'FCup', name: 'Pints', type: 'float', default: 1 },
      ...properties.map((property) => ({ of: 'UFeast', ...property })),
    ],
    ...more,
  });
  const added = (content) =>
    edited(extended(content), { kind: 'add-class', type: 'feast', name: 'UTinFair' });

  const singles = {
    int32: 7,
    float: 0.25,
    bool: true,
    FString: 'a "b"',
    FText: 'c */ d',
    FName: 'Salt',
    FLinearColor: [1, 0.5, 0, 1],
    ESize: 'Great',
    EMood: 'Calm',
    'TSubclassOf<UTrait>': 'UTimid',
    FCup: { Pints: 2 },
    FToast: { Cup: { Pints: 3 } },
  };
  const keys = ['FString', 'FName', 'ESize', 'EMood', 'TSubclassOf<UTrait>'];

  const scriptOnly = ['TMap<FName, FCup>', 'TMap<FName, FToast>', 'TArray<FToast>'];

  test.each(scriptOnly)('leaves a %s to script, and says so', (type) => {
    const mod = added(feast([{ name: 'Held', type }]));
    expect(hasWidget(mod.profile, mod.find('UTinFair').properties.Held.field)).toBe(false);
    const { refusal } = applyEdits(mod, [
      set('UTinFair', 'Held', type.startsWith('TMap') ? { A: {} } : [{}]),
    ]);
    expect(refusal.message).toContain('only be written in script');
  });

  test.each([
    ...Object.entries(singles)
      .flatMap(([type, value]) => [
        [type, value],
        [`TArray<${type}>`, [value]],
        [`TMap<FName, ${type}>`, { Wood: value }],
      ])
      .filter(([type]) => !scriptOnly.includes(type)),
    ...[...keys, 'int32'].map((type) => [`TSet<${type}>`, [singles[type]]]),
    ...keys.map((type) => [`TMap<${type}, int32>`, { [singles[type]]: 4 }]),
  ])('writes and reads back a %s', (type, value) => {
    const mod = edited(added(feast([{ name: 'Held', type }])), set('UTinFair', 'Held', value));
    expect(mod.find('UTinFair').values.Held).toEqual(value);
    expect(runChecks(mod).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test.each(Object.entries(singles).filter(([type]) => !/^F(Cup|Toast)/.test(type)))(
    'starts a %s at its default',
    (type, value) => {
      expect(added(feast([{ name: 'Held', type, default: value }])).find('UTinFair').values.Held).toEqual(
        value,
      );
    },
  );

  test.each([
    [{ type: 'float', scale: 'chance' }, 'default Held = 5;', 'range-unit'],
    [{ type: 'int32', atMost: 'Most' }, 'default Held = 5; default Most = 2;', 'duration-order'],
    [{ type: 'FText', role: 'name' }, '', 'name-missing'],
    [{ type: 'FText', role: 'description' }, '', 'description-missing'],
    [{ type: 'ESize' }, 'default Held = ESize::Huge;', 'enum-unknown'],
    [{ type: 'TArray<FName>', role: 'resource' }, 'UTinFair() { Held.Add(n"Iorn"); }', 'resource-unknown'],
    [{ type: 'TSubclassOf<UBuilding>' }, 'default Held = UTimid::StaticClass();', 'ref-wrong-type'],
    [{ type: 'TSubclassOf<UFeast>' }, 'default Held = UGone::StaticClass();', 'ref-unknown'],
  ])('checks %j', (property, body, code) => {
    const content = feast([
      { name: 'Most', type: 'int32' },
      { name: 'Held', ...property },
    ]);
    expect(codesOf(extended(content, { 'Script/A.as': `class UTinFair : UFeast { ${body} }` }))).toEqual([
      code,
    ]);
  });

  const person = (name) => ({ type: 'UPerson', name });
  const withMethod = (method) => added(feast([], { methods: [{ of: 'UFeast', name: 'Ask', ...method }] }));

  test.each([[[person('Host')]], [[person('Host'), person('Guest')]]])(
    'runs a rule on the first of %j',
    (parameters) => {
      const rule = { kind: 'set-rule', class: 'UTinFair', method: 'Ask', rule: 'tactics > 70' };
      const mod = edited(withMethod({ returns: 'bool', parameters, const: true }), rule);
      expect(ruleTextOf(mod, mod.find('UTinFair'), 'Ask')).toBe('tactics > 70');
      const answers = [70, 71].map(
        (Tactics) => runMethod(mod, 'UTinFair', 'Ask', { character: { Stats: { Tactics } } }).value,
      );
      expect(answers).toEqual([false, true]);
    },
  );

  test('gives the declared answer while a rule waits for a binding', () => {
    const rule = { kind: 'set-rule', class: 'UTinFair', method: 'Ask', rule: 'age > 30' };
    const mod = edited(withMethod({ returns: 'bool', parameters: [person('Host')], default: true }), rule);
    expect(mod.find('UTinFair').methods.Ask.body).toMatch(/^if \(.*\) return true;/);
  });

  test.each(['void', 'bool', 'int32', 'FText', 'ESize', 'FCup', 'TArray<FName>'])(
    'starts a method that returns %s soundly',
    (returns) => {
      const mod = withMethod({ returns, parameters: [{ type: 'int32', name: 'Result' }] });
      const body = typeOf(mod, 'UFeast').methods.Ask.starter;
      expect(runChecks(edited(mod, { kind: 'set-method', class: 'UTinFair', method: 'Ask', body }))).toEqual(
        [],
      );
    },
  );
});

describe('additions to what is built in', () => {
  const piety = { properties: [{ of: 'UTrait', name: 'Piety', type: 'float' }] };

  test('are offered as declared, and clear the problems about them', () => {
    const files = {
      'Script/A.as': `class UTinPan : UGranary { default BuildingType = EBuildingType::Farm;
        UTinPan() { ResourceCost.Add(n"Salt", 2); } }`,
    };
    const mod = extended(
      {
        enums: [{ name: 'EBuildingType', members: ['Farm'] }],
        names: [{ list: 'resources', names: ['Salt'] }],
        classes: [{ name: 'UGranary', base: 'UBuilding' }],
      },
      files,
    );
    expect(codesOf(mod).filter((code) => code.endsWith('-unknown'))).toEqual([]);
    const { BuildingType, ResourceCost } = mod.find('UTinPan').properties;
    expect(suggestionsFor(mod, BuildingType.field).at(-1)).toMatchObject({
      value: 'Farm',
      source: 'declared',
    });
    const sources = suggestionsFor(mod, ResourceCost.field.key, 'UTinPan').filter(({ value }) =>
      /Salt|Iron/.test(value),
    );
    expect(sources.map(({ source }) => source)).toEqual(['documented', 'declared']);
  });

  test('leave the profile and the other classes as they were while script is typed', () => {
    const mod = extended(piety, {
      'Script/A.as': 'class UA : UTrait {}',
      'Script/B.as': 'class UB : UTrait {}',
    });
    const typed = edited(mod, set('UA', 'Piety', 2));
    expect(typed.profile).toBe(mod.profile);
    expect(typed.find('UB')).toBe(mod.find('UB'));
    expect(edited(typed, write(path, textOf({}))).find('UA').properties).not.toHaveProperty('Piety');
  });

  test('leave an extended trait a trait to its own checks', () => {
    const files = {
      'Script/A.as':
        'class UTinA : UTrait { UTinA() { ConflictingTraits.Add(UTinB::StaticClass()); } }\nclass UTinB : UTrait {}',
    };
    expect(codesOf(extended(piety, files))).toEqual(codesOf(extended({}, files)));
    expect(codesOf(extended(piety, files))).toContain('conflict-one-way');
  });
});

describe('the extensions of other mods', () => {
  function neighbour(id, dependencies, content) {
    const texts = {
      'mod.json': JSON.stringify({ id, dependencies, load_order: 50 }),
      [path]: textOf(content),
    };
    const files = Object.fromEntries(
      Object.entries(texts).map(([file, text]) => [file, { text, encoding: 'utf-8' }]),
    );
    return { kind: 'installed', folder: `/${id}`, home: `Mods/${id}`, files, unreadable: [] };
  }
  const neighbours = [
    neighbour('amber', ['salt'], { properties: [{ of: 'UFeast', name: 'Glow', type: 'int32' }] }),
    neighbour('jet', [], { types: [{ base: 'UWake' }] }),
    neighbour('salt', ['amber'], { types: [{ base: 'UFeast' }] }),
  ];
  const installation = { game: null, modsFolders: [], neighbours, faults: [] };
  const needing = (dependencies) => JSON.stringify({ id: 'tin', dependencies });

  test('count where it depends on them, each after those that it needs, even in a cycle', () => {
    const mod = extended({}, { 'mod.json': needing(['Amber', 'missing']) }, { installation });
    expect(typeOf(mod, 'UFeast').properties).toHaveProperty('Glow');
    expect(typeOf(mod, 'UWake')).toBeUndefined();
    expect(edited(mod, write('Script/A.as', '')).profile).toBe(mod.profile);
    expect(typeOf(edited(mod, write('mod.json', needing([]))), 'UFeast')).toBeUndefined();
  });
});

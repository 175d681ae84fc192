import { describe, expect, test } from 'vitest';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { modOf, scriptPath } from '../mods.js';
import { brief, problemsOf as allProblemsOf } from './problems.js';

// These scripts are traits only in passing.
const ofTraits = ['conflict-one-way', 'duration-unused', 'popup-partial', 'apply-no-remove', 'gain-disabled'];
const problemsOf = (example) => allProblemsOf(example).filter(({ code }) => !ofTraits.includes(code));

const trait = (body) => `class UBold : UTrait {\n${body}\n}`;
const mill = (body) => `class UMill : UBuilding { UMill() {\n${body}\n} }`;

test('a problem names its file, line, class and field', () => {
  expect(problemsOf(trait('default Tactics = 1;\r\ndefault Heritability = 25;'))).toMatchObject([
    {
      code: 'range-unit',
      severity: 'error',
      file: scriptPath,
      line: 3,
      class: 'UBold',
      field: 'Heritability',
    },
  ]);
});

test('a class that did not parse gets only its syntax error, and its neighbour is still checked', () => {
  const mod = modOf(
    'class Broken : UTrait {\n default Probability = 15;\n default Tactics = ;\n}\n' +
      'class UChild : Broken {}\n' +
      'class UWhole : UTrait { default Probability = 15; }',
  );
  const of = (name) => brief(runChecks(mod).filter((problem) => problem.class === name));
  expect(of('Broken')).toEqual(['syntax:3']);
  expect(of('UChild')).toEqual([]);
  expect(of('UWhole')).toContain('range-unit:6');
});

describe('inheritance', () => {
  test.each([
    ['range-unit', trait('default Probability = 15;'), 'class UChild : UBold { default Tactics = 1; }'],
    ['duration-order', trait('default MinDurationDays = 200;'), 'class UChild : UBold {}'],
    [
      'prop-set-twice',
      trait('default Tactics = 1; default Tactics = 2;'),
      'class UChild : UBold { default Tactics = 3; }',
    ],
    ['name-literal', trait('default IconKey = "Just";'), 'class UChild : UBold {}'],
    [
      'resource-unknown',
      mill('ResourceCost.Add(n"Iorn", 1);'),
      'class UChild : UMill { UChild() { ResourceCost.Add(n"Wood", 1); } }',
    ],
    [
      'value-negative',
      mill('ResourceCost.Add(n"Iron", -1);'),
      'class UChild : UMill { UChild() { ResourceCost.Add(n"Wood", 1); } }',
    ],
    ['base-unknown', '\nclass UOdd : UFromElsewhere {}', 'class UChild : UOdd {}'],
  ])('%s is reported once, where it is written', (code, parent, child) => {
    expect(problemsOf({ 'Script/A.as': child, 'Script/B.as': parent })).toMatchObject([
      { code, file: 'Script/B.as', line: 2 },
    ]);
  });

  test('a child that breaks the order of inherited durations is the one reported', () => {
    const script = `${trait('default MinDurationDays = 60;')}\nclass UChild : UBold { default MaxDurationDays = 40; }`;
    expect(problemsOf(script)).toMatchObject([
      { code: 'duration-order', class: 'UChild', field: 'MaxDurationDays' },
    ]);
  });

  test('a list entry that the parent already adds is a duplicate', () => {
    const add = 'ConflictingTraits.Add(UTimid::StaticClass());';
    const script = `${trait(`UBold() { ${add} }`)}\nclass UChild : UBold { UChild() { ${add} } }`;
    expect(problemsOf(script)).toMatchObject([{ code: 'entry-duplicate', class: 'UChild' }]);
  });

  test('only a class that players meet needs a name', () => {
    const mod = modOf(
      'class UBase : UTrait {}\nclass ULeaf : UBase {}\nUCLASS(Abstract) class UMould : UTrait {}\nclass UMeek : UTimid {}',
    );
    expect(runChecks(mod).map((problem) => `${problem.code} ${problem.class}`)).toEqual([
      'name-missing ULeaf',
      'description-missing ULeaf',
      'trait-unobtainable ULeaf',
    ]);
  });

  test('a circle is reported on its members, with the path', () => {
    const problems = problemsOf('class UA : UB {}\nclass UB : UA {}\nclass UC : UA {}');
    expect(brief(problems)).toEqual(['base-cycle:1', 'base-cycle:2']);
    expect(problems[0].message).toContain('UA → UB → UA');
  });
});

test.each([
  ['adjusting a value', mill('Price = 10; Price += 5; Price *= 2; Price++;')],
  ['using a value before replacing it', mill('Price = 100; Upkeep = Price / 10; Price = 150;')],
  ['a branch that overrides', mill('Price = 100; if (MaxLevel > 1) { Price = 200; }')],
  ['a chained assignment', 'class UPikes : UArmyUnit { UPikes() { Strength = MaxStrength = 60; } }'],
  ['classes in a namespace', 'namespace Tin { class UOne : UTrait { UOne() {} } class UTwo : UOne {} }'],
  [
    'one class in both arms of an #if',
    '#if TIN\nclass UBold : UTrait {}\n#else\nclass UBold : UTrait {}\n#endif',
  ],
  [
    'the fields of one struct',
    trait(
      'default GainedEvent.Title = FText::FromString("a");\ndefault GainedEvent.Option = FText::FromString("b");',
    ),
  ],
  [
    'copying a struct and changing a field',
    trait('UBold() { LostEvent = GainedEvent; LostEvent.Title = FText::FromString("a"); }'),
  ],
  [
    'refilling an emptied map',
    mill('ResourceCost.Add(n"Wood", 1); ResourceCost.Empty(); ResourceCost.Add(n"Wood", 2);'),
  ],
  [
    'AddUnique',
    trait(
      'UBold() { ConflictingTraits.Add(UTimid::StaticClass()); ConflictingTraits.AddUnique(UTimid::StaticClass()); }',
    ),
  ],
  [
    'a season that is only inferred',
    'class UPox : UDisease { UPox() { SeasonalMultipliers.Add(ESeason::Spring, 2); } }',
  ],
  [
    'an event’s unpublished methods',
    'class UOmen : UScriptedEvent { UFUNCTION(BlueprintOverride) void BuildOptions() {} }',
  ],
  [
    'overriding the mod’s own event',
    `${trait('UFUNCTION(BlueprintEvent) void Boast() {}')}\nclass UChild : UBold { UFUNCTION(BlueprintOverride) void Boast() {} }`,
  ],
  ['a group from another mod', mill('AvailableToCultureGroups.Add(n"Outlanders");')],
  ['a class of no content type', 'class ULedger { int Total = 0; void Add(int Sum) { Total += Sum; } }'],
])('%s is no problem', (_, script) => {
  expect(problemsOf(script)).toEqual([]);
});

test.each([
  ['the base game’s class', 'class UTimid : UTrait {}', 'class-duplicate', 'error'],
  [
    'a name that differs by its prefix',
    'class URedPox : UTrait {}\nclass ARedPox : AActor {}',
    'class-duplicate',
    'error',
  ],
  [
    'a member of a partly known enum',
    'class UPox : UDisease { UPox() { SeasonalMultipliers.Add(ESeason::Monsoon, 2); } }',
    'enum-unknown',
    'warning',
  ],
  [
    'an undocumented override',
    trait('UFUNCTION(BlueprintOverride) void OnDeath() {}'),
    'override-signature',
    'warning',
  ],
  [
    'a wrong return type',
    trait('UFUNCTION(BlueprintOverride) int CanBeLost(UPerson P) const { return 0; }'),
    'override-signature',
    'error',
  ],
  ['an int32 overflow', mill('Price = 3000000000;'), 'prop-type', 'error'],
  ['a negative chance', trait('default Probability = -0.1f;'), 'range-unit', 'error'],
  [
    'a disease with only a shortest duration',
    'class UPox : UDisease { default MinDurationDays = 10; }',
    'duration-order',
    'error',
  ],
  [
    'an event that ends before it starts',
    'class UOmen : UScriptedEvent { default MinGameDay = 9; default MaxGameDay = 5; }',
    'duration-order',
    'error',
  ],
  [
    'a struct’s field set twice',
    trait(
      'default LostEvent.Title = FText::FromString("a"); default LostEvent.Title = FText::FromString("b");',
    ),
    'prop-set-twice',
    'warning',
  ],
  [
    'a value set in both places',
    trait('UBold() { Tactics = 1; } default Tactics = 2;'),
    'prop-set-twice',
    'warning',
  ],
])('%s is reported', (_, script, code, severity) => {
  expect(problemsOf(script)).toMatchObject([{ code, severity }]);
});

test('the two arms of an #if do not set a property twice', () => {
  const script = trait('#if TIN\ndefault Tactics = 1;\n#else\ndefault Tactics = 2;\n#endif');
  expect(brief(problemsOf(script))).toEqual(['script-not-previewed:3', 'script-not-previewed:5']);
});

test('names that differ only in the case of their first letters clash', () => {
  expect(brief(problemsOf('class UBold {}\nclass Ubold {}'))).toEqual(['class-duplicate:2']);
});

test('a fault in a function that two classes call is reported once', () => {
  const script =
    'float Third() { return 1 / 3; }\nclass UA : UTrait { default Tactics = Third(); }\nclass UB : UTrait { default Tactics = Third(); }';
  expect(brief(problemsOf(script))).toEqual(['int-division:1']);
});

describe('after an edit', () => {
  const edited = (mod, edit) => applyEdits(mod, [edit]).mod;

  test('an untouched class is not checked again', () => {
    const mod = modOf({
      'Script/A.as': trait('default Probability = 15;'),
      'Script/B.as': mill('Price = 1;'),
    });
    const next = edited(mod, { kind: 'set', class: 'UMill', path: 'Price', value: 2 });
    const rangeUnit = (state) => runChecks(state).find(({ code }) => code === 'range-unit');
    expect(rangeUnit(mod)).toBeDefined();
    expect(rangeUnit(next)).toBe(rangeUnit(mod));
  });

  test('what depends on other files is brought up to date', () => {
    const mod = modOf({ 'Script/A.as': trait('UBold() { ConflictingTraits.Add(UMeek::StaticClass()); }') });
    const codes = (state) =>
      runChecks(state).flatMap((problem) => (problem.class === 'UBold' ? problem.code : []));
    expect(codes(mod)).toEqual(['name-missing', 'description-missing', 'trait-unobtainable', 'ref-unknown']);
    expect(
      codes(edited(mod, { kind: 'write-file', file: 'Script/B.as', text: 'class UMeek : UBold {}' })),
    ).toEqual(['conflict-one-way']);
  });
});

test.each([
  ['character.Stats.GetTactics() > 50', 'rule-invalid', 'Character'],
  ['True', 'rule-invalid', 'true'],
  ['Character.Stats.GetTactic() > 50', 'prop-unknown', 'GetTactics'],
  ['Character.Stats.GetTactics > 50', 'prop-unknown', 'GetTactics()'],
  ['Character.stats.GetTactics() > 50', 'prop-unknown', 'Stats'],
  ['Character.Stats.GetTactics() = 50', 'script-invalid', undefined],
  ['40 < Character.Stats.GetTactics() < 60', 'script-invalid', undefined],
])('the slip %s is no mere note', (condition, code, mended) => {
  const script = `class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Character) const { return ${condition}; } }`;
  expect(problemsOf(script).map((problem) => [problem.code, problem.fix?.edits[0].text])).toEqual([
    [code, mended],
  ]);
});

test('a misspelt class is told the nearest of the right type, as soon as there is one', () => {
  const guessAfter = (text) => {
    const mod = modOf({ 'Script/A.as': mill('CanBeDevelopedInto.Add(UWindmil::StaticClass());') });
    runChecks(mod);
    const next = applyEdits(mod, [{ kind: 'write-file', file: 'Script/B.as', text }]).mod;
    return runChecks(next).find(({ code }) => code === 'ref-unknown').message;
  };
  expect(guessAfter('class UWindmill : UBuilding {}')).toMatch(/Did you mean UWindmill\?$/);
  expect(guessAfter('class UWindmill : UTrait {}')).not.toContain('Did you mean');
});

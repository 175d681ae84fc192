import { expect, test } from 'vitest';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { modOf, scriptPath } from '../mods.js';
import { problemsOf } from './problems.js';

/** Abstract, so that the missing name is not mended as well. */
const script = (base, ...lines) =>
  ['UCLASS(Abstract)', `class UIt : ${base}`, '{', ...lines, '}', ''].join('\r\n');
const fixed = (text) => applyFixes(modOf(text)).mod;

test.each([
  ['UTrait', 'default Probability = 15;', 'Probability', 0.15],
  ['UTrait', 'default Probability = 1.1;', 'Probability', 0.011],
  ['UTrait', 'default MinDurationDays = 120;', 'MaxDurationDays', 120],
  ['UTrait', 'default MinDurationDays = 50; default MaxDurationDays = 20;', 'MinDurationDays', 20],
  ['UReligion', 'default TaxEfficiencyModifier = -5;', 'TaxEfficiencyModifier', -0.05],
  ['UReligion', 'default Colour = FLinearColor(255, 51, 0);', 'Colour', [1, 0.2, 0, 1]],
  ['UReligion', 'default Colour = FLinearColor(0.5f, 1, 0, 255);', 'Colour', [0.5, 1, 0, 1]],
  [
    'UBuilding',
    'UIt() { ResourceCost.Add(n"Iorn", 5); ResourceCost.Add(n"Wod", 2); }',
    'ResourceCost',
    { Iron: 5, Wood: 2 },
  ],
  [
    'UBuilding',
    'UIt() { ResourceCost.Add(n"Wood", 5); ResourceCost.Add(n"Wood", 8); }',
    'ResourceCost',
    { Wood: 8 },
  ],
  [
    'UDisease',
    'UIt() { SeasonalMultipliers.Add(ESeason::Summer, 150); }',
    'SeasonalMultipliers',
    { Summer: 1.5 },
  ],
  ['UTriat', 'UOld() { Probabilty = 15; }', 'Probability', 0.15],
])('%s { %s } comes out right', (base, line, property, value) => {
  const mod = fixed(script(base, line));
  expect(mod.find('UIt').values[property]).toEqual(value);
  expect(runChecks(mod)).toEqual([]);
});

test('fixes keep the file’s comments, indents and line ends', () => {
  const before = script(
    'UTrait',
    '\tdefault Tactics = 1;',
    '\tdefault Cunning = 1; // sly',
    '\tdefault Tactics = 2; default Cunning = 2;',
    '\tbool CanBeLost(UPerson Who) { return Who.Stats.GetTactics() < 5; }',
  );
  const after = script(
    'UTrait',
    '\t// sly',
    '\tdefault Tactics = 2; default Cunning = 2;',
    '\tUFUNCTION(BlueprintOverride)',
    '\tbool CanBeLost(UPerson Who) const { return Who.Stats.GetTactics() < 5; }',
  );
  expect(fixed(before).files[scriptPath].text).toBe(after);
});

test.each([
  ['a chance that is no percentage either', script('UTrait', 'default Probability = 250;')],
  [
    'a value that a loop computes',
    script('UTrait', 'UIt() { for (int i = 0; i < 3; i++) Probability += 1; }'),
  ],
  [
    'two values of which either may be meant',
    script('UTrait', 'UIt() { Tactics = 1; } default Tactics = 2;'),
  ],
  [
    'a chain that also sets something else',
    script('UTrait', 'UIt() { Tactics = Cunning = 1; Tactics = 2; }'),
  ],
  [
    'a misspelt key whose right spelling is taken',
    script('UBuilding', 'UIt() { ResourceCost.Add(n"Iron", 1); ResourceCost.Add(n"Iorn", 2); }'),
  ],
  ['a property that may be real', script('UArmyUnit', 'default FireDamage = 3;')],
  [
    'a near miss of a property that is already set',
    script('UTrait', 'default Loyalty = 1; default Royalty = 2;'),
  ],
  ['a resource like no other', script('UBuilding', 'UIt() { ResourceCost.Add(n"Amber", 1); }')],
  [
    'a colour that is too bright, but not in bytes',
    script('UReligion', 'default Colour = FLinearColor(1.2f, 0, 0);'),
  ],
  ['a colour that would come out black', script('UReligion', 'default Colour = FLinearColor(2, 1, 1);')],
  ['a share that may be meant', script('UReligion', 'default TaxEfficiencyModifier = 1.5;')],
  [
    'a first value that does more',
    script('UTrait', 'UIt() { Cunning = Roll(); Cunning = 2; } float Roll() { return Loyalty = 7; }'),
  ],
  [
    'a first value that a default reads',
    script('UTrait', 'UIt() { Tactics = 5; } default Authority = Tactics; default Tactics = 5;'),
  ],
  [
    'a class without its U that another mod uses',
    {
      [scriptPath]: 'class Bold : UTrait {}',
      'Mods/Salt/mod.json': '{ "id": "salt" }',
      'Mods/Salt/Script/A.as': 'class UBolder : Bold {}',
    },
  ],
])('no fix is guessed for %s', (_, text) => {
  expect(problemsOf(text).map(({ fix }) => fix)).toEqual([undefined]);
});

test('a value that a helper reads is not set twice', () => {
  expect(
    problemsOf(
      script(
        'UTrait',
        'UIt() { Tactics = 5; Derive(); Tactics = 0; } void Derive() { Authority = Tactics * 2; }',
      ),
    ),
  ).toEqual([]);
});

test('a manifest is mended in steps, and its other keys stay', () => {
  const { files } = fixed({
    'mod.json':
      '{ "ID": "Tin Mines", "version": 2, "load_order": "0", "dependencies": "a, b", "webui": { "x": 1 } }',
  });
  expect(JSON.parse(files['mod.json'].text)).toEqual({
    id: 'tin_mines',
    version: '2.0.0',
    load_order: 100,
    dependencies: ['a', 'b'],
    webui: { x: 1 },
  });
});

test('a class without its U is renamed with its uses', () => {
  const mod = fixed('class Bold : UTrait { Bold() { Tactics = 3; } }\nclass UBolder : Bold {}');
  expect(mod.find('UBolder')).toMatchObject({ ancestors: ['UBold'], values: { Tactics: 3 } });
});

test('two fixes to one list, from problems in two other files, both land', () => {
  const rulingOut = (name) =>
    `class ${name} : UTrait { ${name}() { ConflictingTraits.Add(UMeek::StaticClass()); } }`;
  const { mod, fixed: made } = applyFixes(
    modOf({
      'Script/A.as': rulingOut('UA'),
      'Script/B.as': rulingOut('UB'),
      'Script/Meek.as': 'class UMeek : UTrait {}',
    }),
  );
  expect(mod.find('UMeek').values.ConflictingTraits).toEqual(['UA', 'UB']);
  expect(made.filter(({ code }) => code === 'conflict-one-way')).toHaveLength(2);
});

test.each([
  ['is refused', { kind: 'set', class: 'UNobody', path: 'Tactics', value: 1 }, /UNobody/],
  [
    'throws',
    {
      kind: 'splice',
      file: 'mod.json',
      get span() {
        throw new Error('Oh');
      },
    },
    /failed to make it: Error: Oh/,
  ],
])('a fix that %s is told, and the others are made', (_, edit, reason) => {
  const bad = {
    code: 'bad',
    message: 'Bad.',
    file: scriptPath,
    line: 1,
    fix: { title: 'Try', edits: [edit] },
  };
  const result = applyFixes(modOf(script('UTrait', 'default Probability = 15;')), (mod) => [
    bad,
    ...runChecks(mod),
  ]);
  expect(result.mod.find('UIt').values.Probability).toBe(0.15);
  expect(result.refused).toEqual([{ problem: bad, reason: expect.stringMatching(reason) }]);
});

import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { allChecks } from '../../../shared/checks/all-checks.ts';
import { built, from, into, needs } from '../../../shared/checks/buildings/example.ts';
import { bridged } from '../../../shared/checks/rules/bridge-example.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { unitWith } from '../../../shared/checks/units/example.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { readMod, sourceOf } from '../../../shared/mod/read-mod.ts';
import { edited, installationOf, modOf, set } from '../mods.js';

afterEach(() => vi.restoreAllMocks());

const made = (name, parent, statements = '', members = '') =>
  `class ${name} : ${parent} { ${name}() { ${statements} } ${members} }\n`;
const rulesOut = (name) => `ConflictingTraits.Add(${name}::StaticClass());`;
const oldRule =
  'UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson C) const { if (!TinBridge::bAgeBound) return false; return TinBridge::Age(C) > 60; }';
const filesOf = (scripts) =>
  Object.fromEntries(scripts.map((text) => [`Script/${/class (\w+)/.exec(text)[1]}.as`, text]));

/** Each run of a check of a class that an edit brings about, as `class code`. */
function runsAfter(mod, edit) {
  runChecks(mod);
  const runs = [];
  for (const check of allChecks.filter(({ on }) => on.startsWith('class'))) {
    const { run } = check;
    vi.spyOn(check, 'run').mockImplementation((self, state) => {
      runs.push(`${self.name} ${check.code}`);
      return run(self, state);
    });
  }
  runChecks(edited(mod, edit));
  return runs;
}

const crowd = () =>
  modOf({
    ...bridged(made('UOld', 'UTrait', '', oldRule), 'Age', {}),
    ...filesOf(
      Array.from({ length: 8 }, (_, i) => [
        made(`UBold${i}`, 'UTrait', rulesOut(`UMeek${i}`)),
        made(`UMeek${i}`, 'UTrait'),
        built(`UMill${i}`, into(`UForge${i}`)),
        built(`UForge${i}`, from(`UMill${i}`)),
        unitWith(`UPikes${i}`, { Price: 100 + i, Speed: 100 + 10 * i }),
        made(`UFolk${i}`, 'UCulture', `Group = n"Group${i}";`),
        made(`URush${i}`, 'UBattleAction'),
        made(`UPox${i}`, 'UDisease'),
      ]).flat(),
    ),
  });

test.each([
  [set('UPox3', 'TaxPenalty', 0.1), []],
  [set('UMeek3', 'Tactics', 2), ['UBold3 conflict-one-way']],
  [set('UMill3', 'Price', 7), ['UForge3 upgrade-one-way']],
  [set('UPikes3', 'Price', 101.0), ['UPikes1 unit-dominated', 'UPikes2 unit-dominated']],
  [set('UPikes3', 'BattleActions', ['URush5']), ['URush5 action-unused']],
])('an edit of $class checks it, and of the rest only what looked at it', (edit, others) => {
  const mod = crowd();
  const next = edited(mod, edit);
  // A class that names the edited one is read anew, since its script may depend on it.
  const reread = next.classes.filter((one) => !mod.classes.includes(one)).map(({ name }) => name);
  const runs = runsAfter(mod, edit);
  expect(reread.length).toBeLessThanOrEqual(2);
  expect(runs).toContain(`${edit.class} name-missing`);
  const isOther = (run) => !reread.includes(run.split(' ')[0]);
  expect(runs.filter(isOther)).toEqual(others.filter(isOther));
});

/** What each file may hold. Null is no file. */
const versions = {
  'Script/Bold.as': [
    made('UBold', 'UTrait', rulesOut('UMeek')),
    made('UBold', 'UMeek'),
    made('UBold', 'UTrait', '', oldRule),
    made('Bold', 'UTrait'),
    null,
  ],
  'Script/Meek.as': [
    made('UMeek', 'UTrait'),
    made('UMeek', 'UTrait', `${rulesOut('UBold')} bIsTemporary = true;`),
    made('UMeek', 'UBold'),
    'class UMeek : UTrait { default Tactics = ; }',
    made('UBOLD', 'UTrait'),
    null,
  ],
  'Script/Mill.as': [
    built('UMill'),
    built('UMill', into('UForge')),
    built('UMill', `${needs('UForge')} AvailableToCultureGroups.Add(n"Delver");`),
    built(
      'UMill',
      '',
      'UFUNCTION(BlueprintOverride) void OnAdd(APopulationCentre S) { S.Modifiers.FoodProduction += Share(); }',
    ),
    null,
  ],
  'Script/Forge.as': [
    built('UForge', from('UMill')),
    built('UForge', needs('UMill')),
    built('UForge', 'AvailableToCultureGroups.Add(n"Svaranic");'),
    made('UForge', 'UMill'),
    built('UForge', from('UGranary')),
  ],
  'Script/Share.as': ['float Share() { return 0; }', 'float Share() { return 0.1; }', null],
  'Script/Pikes.as': [
    unitWith('UPikes'),
    unitWith('UPikes', { Price: 150 }),
    unitWith('UPikes', { Price: 50 }, 'BattleActions.Add(URush::StaticClass());'),
    null,
  ],
  'Script/Spears.as': [
    unitWith('USpears', { Price: 120 }) + made('URush', 'UBattleAction'),
    made('USpears', 'UPikes', 'Strength = 5;'),
  ],
  'Script/Miners.as': [
    made('UMiners', 'UCulture', 'Group = n"Delvers";'),
    made('UMiners', 'UCulture', 'Group = n"Delvers"; GroupColour = FLinearColor(1, 0, 0);'),
    null,
  ],
  'Script/Rest.as': [
    made('USmiths', 'UCulture', 'Group = n"Delvers";') +
      made('UPox', 'UDisease', 'AfflictionTraitClass = UMeek::StaticClass();') +
      made('UTithe', 'UTinLaw'),
    made('UPox', 'UDisease'),
  ],
  'Script/Generated/Bridge.as': [bridged('', 'Age', {})['Script/Generated/Bridge.as'], null],
  'Studio/bindings.json': ['{ "version": 1, "bindings": { "Age": "Character.Years" } }', null],
  'Studio/extensions/more.json': [
    JSON.stringify({ version: 1, words: [{ name: 'piety', of: 'character', type: 'number' }] }),
    null,
  ],
  'mod.json': ['{ "id": "tin" }', '{ "id": "tin", "dependencies": ["salt"] }', '{ "id": "salt" }'],
};

const surroundings = [
  { installation: installationOf({}) },
  {
    installation: installationOf({
      'Game/Script/A.as':
        built('UGranary') +
        made('UMeek', 'UTrait') +
        made('UDwarves', 'UCulture', 'Group = n"Delvers"; GroupColour = FLinearColor(0, 1, 0);'),
    }),
  },
  {
    installation: installationOf({
      'Mods/Salt/mod.json': '{ "id": "salt" }',
      'Mods/Salt/Script/A.as':
        made('UTinLaw', 'UPolicy') + unitWith('USlings', {}, 'BattleActions.Add(URush::StaticClass());'),
    }),
  },
  { assets: [] },
  { assets: ['Content/Tin.pak'] },
  { stock: profile },
  {
    stock: {
      ...profile,
      gameClasses: [...profile.gameClasses, { name: 'UMill', base: 'UBuilding', evidence: 'documented' }],
    },
  },
];

test('after any edits, the problems are those that a fresh read finds', () => {
  const writes = Object.entries(versions).flatMap(([path, texts]) => texts.map((text) => ({ path, text })));
  const [steps] = fc.sample(
    fc.array(fc.constantFrom(...writes, ...surroundings, { isUndo: true }), {
      minLength: 250,
      maxLength: 250,
    }),
    { seed: 5, numRuns: 1 },
  );
  const states = [modOf(Object.fromEntries(Object.entries(versions).map(([path, [text]]) => [path, text])))];
  const codes = new Set();
  for (const { path, text, isUndo, stock, ...options } of steps) {
    const previous = states.at(-1);
    const files = { ...(isUndo ? (states.at(-4) ?? previous) : previous).files };
    if (text === null) delete files[path];
    else if (text) files[path] = { text, encoding: 'utf-8' };
    const mod = readMod(files, stock ?? previous.stock, { ...options, previous });
    const source = structuredClone(sourceOf(mod));
    expect(runChecks(mod)).toEqual(runChecks(readMod(source.files, mod.stock, source)));
    for (const { code } of runChecks(mod)) codes.add(code);
    states.push(mod);
  }
  const amongOthers = [
    'conflict-one-way',
    'build-cycle',
    'upgrade-one-way',
    'add-remove-mirror',
    'unit-dominated',
    'action-unused',
    'group-inconsistent',
    'group-unknown',
    'affliction-permanent',
    'class-duplicate',
    'base-unknown',
    'binding-missing',
  ];
  expect(amongOthers.filter((code) => !codes.has(code))).toEqual([]);
});

import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import { built, from, into, needs } from '../../../shared/checks/buildings/example.ts';
import { withEvent } from '../../../shared/checks/events/example.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { unitWith } from '../../../shared/checks/units/example.ts';
import { withGenerated } from '../../../shared/mod/apply-edits.ts';
import { edited, modOf, scriptPath } from '../mods.js';

const withCode = (code, mod) => runChecks(mod).filter((problem) => problem.code === code);
const found = (code, example) => withCode(code, withGenerated(modOf(example)));

/** The class of each problem, its severity unless that is `warning`, and a + where it has a fix. */
const told = (code, example) =>
  found(code, example)
    .map(
      ({ class: name, severity, fix }) =>
        `${name}${severity === 'warning' ? '' : ` ${severity}`}${fix ? '+' : ''}`,
    )
    .join(', ');

const beside = (theirs, ours) => ({ 'Game/Script/Base.as': theirs, [scriptPath]: ours });
const named = 'Name = FText::FromString("It");';
const child = (name, parent, statements = '', members = '') =>
  `class ${name} : ${parent} { ${name}() { ${statements} } ${members} }\n`;
const only = (...groups) => groups.map((group) => `AvailableToCultureGroups.Add(n"${group}");`).join(' ');

describe('add-remove-mirror', () => {
  const method = (name, body) =>
    `UFUNCTION(BlueprintOverride) void ${name}(APopulationCentre S) { ${body.replaceAll('FOOD', 'S.Modifiers.FoodProduction')} }\n`;
  const pair = (add, remove) =>
    method('OnAdd', add) + (remove === undefined ? '' : method('OnRemove', remove));
  const mill = (add, remove, members = '') =>
    built('UMill', `${named} MaxLevel = 3;`, pair(add, remove) + members);
  const code = 'add-remove-mirror';

  test.each([
    [
      'other words for the same sum',
      mill('FOOD += Level * 0.15f;', 'for (int i = 0; i < Level; i++) FOOD -= 0.15;'),
    ],
    ['a factor and its inverse', mill('FOOD *= 1.1;', 'FOOD /= 1.1;')],
    [
      'an amount that OnAdd stores',
      mill('Given = S.Population / 1000.0; FOOD += Given;', 'FOOD -= Given;', 'float Given;'),
    ],
    [
      'the same test in both',
      mill('if (S.Population > 9000) FOOD += 0.1;', 'if (S.Population > 9000) FOOD -= 0.1;'),
    ],
    ['a call that cannot be run', mill('FOOD += 0.1;', 'S.ResetModifiers();')],
    ['dice', mill('FOOD += Math::FRand();', 'FOOD -= 0.5;')],
    ['a loop without end', mill('FOOD += 0.1;', 'while (true) {}')],
    ['a level that cannot be reached', mill('FOOD += Level * 0.1;', 'FOOD -= Math::Min(Level, 3) * 0.1;')],
    [
      'a base that leaves OnRemove to its child',
      built('UBase', '', pair('FOOD += 0.1;')) +
        child('UMill', 'UBase', '', method('OnRemove', 'FOOD -= 0.1;')),
    ],
    ['a fault of the game’s own', beside(mill('FOOD += 0.1;'), child('UTinMill', 'UMill'))],
  ])('%s passes', (_, script) => expect(told(code, script)).toBe(''));

  test.each([
    [
      mill('FOOD += Level * 0.1f;', 'FOOD -= 0.1f;'),
      'At level 2, OnAdd takes Modifiers.FoodProduction from 0 to 0.2, and OnRemove leaves it at 0.1.',
      true,
    ],
    [mill('FOOD += 0.1;'), 'there is no OnRemove', true],
    [mill('FOOD += 0.1;', 'FOOD += 0.1;'), 'leaves it at 0.2', true],
    [mill('FOOD = 0.1;', 'FOOD = 0;'), 'from 0.25 to 0.1, and OnRemove leaves it at 0', false],
    [mill('FOOD *= 1.1;', 'FOOD *= 0.9;'), 'leaves it at 0.2475', false],
    [
      mill('if (S.Population >= 9000) FOOD += 0.1;', 'if (S.Population > 9000) FOOD -= 0.1;'),
      'where Population is 9000',
      false,
    ],
    [mill('FOOD += 0.1;', 'if (Level < 3) FOOD -= 0.1;'), 'At level 3', false],
  ])('case %# is found, and mended where no script is lost', (script, words, hasFix) => {
    const [{ message, fix }] = found(code, script);
    expect(message).toContain(words);
    expect(fix !== undefined).toBe(hasFix);
    if (fix) expect(withCode(code, edited(modOf(script), ...fix.edits))).toEqual([]);
  });

  test('a child is told only of what it breaks itself', () => {
    const flawed = mill('FOOD += Level * 0.1;', 'FOOD -= Math::Min(Level, 3) * 0.1;');
    expect(found(code, flawed + child('UTall', 'UMill', 'MaxLevel = 500;'))).toMatchObject([
      { class: 'UTall', field: 'MaxLevel' },
    ]);
    expect(told(code, mill('FOOD += 0.1;') + child('UTall', 'UMill'))).toBe('UMill error+');
  });
});

const pox = (statements) => child('UPox', 'UDisease', `BaseMortalityRate = 0.01; ${statements}`);
const sick = 'CharacterInfectionChance = 0.1; AfflictionTraitClass = USick::StaticClass();';
const folk = (name, statements) => child(name, 'UCulture', `Group = n"Delvers"; ${statements}`);
const groupName = (text) => `GroupDisplayName = FText::FromString("${text}");`;
const button = (body) =>
  built(
    'UMill',
    '',
    `UFUNCTION(BlueprintOverride) FBuildButtonInfo GetBuildButtonInfo(APopulationCentre S) const { FBuildButtonInfo I; ${body.replaceAll('GREY', 'I.State = EBuildButtonState::GreyedOut;')} return I; }`,
  );
const why = 'I.Reason = FText::FromString("No.");';
const rush = child('URush', 'UBattleAction', 'DamageMultiplier = 2;');
const lists = 'BattleActions.Add(URush::StaticClass());';
const gain = (rule, members = '') =>
  child(
    'UBold',
    'UTrait',
    'bCanBeGained = true; bIsTemporary = true;',
    `UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { return ${rule}; } ${members}`,
  );
const ruling = (name, other) => child(name, 'UTrait', `ConflictingTraits.Add(${other}::StaticClass());`);
const answering = (...options) =>
  withEvent({
    times: undefined,
    pages: [
      {
        id: 'start',
        text: 'Well?',
        options: options.map((option, i) => ({ id: `o${i}`, text: 'So.', ...option })),
      },
    ],
  });

describe.each(
  Object.entries({
    'build-cycle': [
      [
        'only the members of a circle',
        built('UA', from('UB')) + built('UB', needs('UA')) + built('UC', needs('UA')),
        'UA error, UB error',
      ],
      ['a circle of upgrades', built('UA', into('UB')) + built('UB', into('UA')), 'UA error, UB error'],
      [
        'three tiers, each derived from the last',
        built('UA', into('UB')) + child('UB', 'UA', into('UC')) + child('UC', 'UB'),
        'UB, UC',
      ],
      ['one that needs itself', built('UA', needs('UA')), 'UA error'],
      [
        'a child that inherits itself as its next step',
        built('UA', into('UB')) + child('UB', 'UA', from('UA')),
        'UB',
      ],
      [
        'two ways to one building',
        built('UA') + built('UB', needs('UA')) + built('UC', needs('UA') + needs('UB')),
        '',
      ],
      [
        'a circle among the game’s',
        beside(built('UA', needs('UB')) + built('UB', needs('UA')), built('UC', needs('UA'))),
        '',
      ],
    ],
    'upgrade-one-way': [
      ['a step after the game’s', beside(built('UA'), built('UB', from('UA'))), 'UB note'],
      ['a step that is not known', built('UB', from('UGranary')), ''],
      [
        'a step that follows another',
        built('UA', into('UC')) + built('UB', into('UC')) + built('UC', from('UB')),
        'UA',
      ],
      [
        'a link whose return would close a circle',
        built('UA', into('UB') + from('UB')) + built('UB', into('UA')),
        'UA',
      ],
      [
        'a link that a base writes for its child',
        built('UA', into('UC')) + built('UBase', from('UA')) + child('UC', 'UBase'),
        '',
      ],
      [
        'a list that code fills',
        built('UA', 'if (Price > 5) CanBeDevelopedInto.Empty();') + built('UB', from('UA')),
        'UB',
      ],
    ],
    'requires-replaced': [
      [
        'a step that went earlier',
        built('UA') +
          built('UB', from('UA')) +
          built('UC', `${from('UB')} ${needs('UA')} bReplacesParent = false;`),
        'UC+',
      ],
      [
        'two requirements that never meet',
        built('UA') + built('UB', from('UA')) + built('UC', needs('UA') + needs('UB')),
        'UC+',
      ],
      ['an upgrade elsewhere', built('UA') + built('UB', from('UA')) + built('UC', needs('UA')), 'UC note'],
      [
        'an upgrade that is a kind of it',
        built('UA') + child('UB', 'UA', from('UA')) + built('UC', needs('UA')),
        '',
      ],
    ],
    'chain-culture-gap': [
      [
        'a gap behind an open step',
        built('UA', only('Svaranic')) +
          built('UB', from('UA')) +
          built('UC', from('UB') + only('Svaranic', 'Rephsian')),
        'UC',
      ],
      [
        'a narrower step, in another case',
        built('UA', only('Svaranic', 'Rephsian')) + built('UB', from('UA') + only('svaranic')),
        '',
      ],
    ],
    'grey-no-reason': [
      [
        'one case of two',
        button(`if (S.Population < 5) { GREY ${why} } else if (S.Population < 9) { GREY }`),
        'UMill',
      ],
      [
        'an empty reason',
        button('if (S.Population < 5) { GREY I.Reason = FText::FromString(" "); }'),
        'UMill',
      ],
      ['a reason given first', button(`${why} if (S.Population < 5) GREY`), ''],
      ['script that is no form', button('int N = S.Population; if (N < 5) GREY'), 'UMill'],
    ],
    'free-content': [
      [
        'a base that leaves the price to its children',
        child('UBase', 'UBuilding') + child('UA', 'UBase', 'Price = 5;') + child('UB', 'UBase'),
        'UB',
      ],
      ['a free parent', child('UA', 'UBuilding', named) + child('UB', 'UA'), 'UA'],
      ['a price that cannot be worked out', child('UA', 'UBuilding', 'Price = Economy::Base();'), ''],
      ['a price from the game’s class', beside(built('UA', named), child('UB', 'UA')), ''],
      ['a free unit', unitWith('UA', { Price: 0 }), 'UA'],
    ],
    'strength-mismatch': [
      [
        'a child that raises only one',
        unitWith('UA', { UnitName: '"A"' }) + child('UB', 'UA', 'MaxStrength = 90;') + child('UC', 'UB'),
        'UB+',
      ],
      [
        'a base that sets only one',
        child('UBase', 'UArmyUnit', 'MaxStrength = 90;') + child('UB', 'UBase', 'Strength = 90;'),
        '',
      ],
    ],
    'unit-incomplete': [['a ram', unitWith('UA', { PierceDamage: 0, SiegePower: 9 }), '']],
    'unit-dominated': [
      ['equals', unitWith('UA') + unitWith('UB'), ''],
      ['another type', unitWith('UA') + unitWith('UB', { Price: 200, UnitType: 'EArmyUnitType::Siege' }), ''],
      ['a dearer one with an action', rush + unitWith('UA') + unitWith('UB', { Price: 200 }, lists), ''],
      [
        'one that needs iron',
        unitWith('UA') + unitWith('UB', {}, 'ResourceUsage.Add(n"Iron", 1);'),
        'UB note',
      ],
      ['a better one of the game’s', beside(unitWith('UA'), unitWith('UB', { Price: 200 })), ''],
    ],
    'action-no-effect': [['a child of the game’s', child('UA', 'UChargeAction'), '']],
    'action-no-tradeoff': [
      [
        'an effect that is unknown',
        child('UA', 'UBattleAction', 'DamageMultiplier = 2; SpeedMultiplier = Pace();'),
        '',
      ],
    ],
    'action-unused': [
      [
        'one that another mod lists',
        {
          [scriptPath]: rush,
          'Mods/Salt/mod.json': '{ "id": "salt" }',
          'Mods/Salt/Script/A.as': unitWith('UA', {}, lists),
        },
        '',
      ],
    ],
    'culture-needs-pak': [
      [
        'a table that script loads',
        child('UA', 'UCulture', 'NamingDataTable = Cast<UDataTable>(LoadObject(nullptr, "/Game/Names"));'),
        '',
      ],
      [
        'a child of the game’s',
        beside(child('UA', 'UCulture', 'CultureName = FText::FromString("A");'), child('UB', 'UA')),
        '',
      ],
      ['a picture that is no asset', { [scriptPath]: child('UA', 'UCulture'), 'Content/Flag.png': '' }, 'UA'],
    ],
    'group-inconsistent': [
      ['a name that only the second gives', folk('UA', '') + folk('UB', groupName('Delvers')), 'UA+'],
      [
        'another name than the game’s',
        beside(folk('UA', groupName('Delvers')), folk('UB', groupName('Diggers'))),
        'UB+',
      ],
      ['joining the game’s group', beside(folk('UA', groupName('Delvers')), folk('UB', '')), ''],
      [
        'a key against plain text',
        folk('UA', groupName('Delvers')) +
          folk('UB', 'GroupDisplayName = Localization::GetText("Tin", "Delvers");'),
        '',
      ],
    ],
    'group-unknown': [
      [
        'a group that another mod founds, beside one like it',
        {
          'Mods/Salt/mod.json': '{ "id": "salt" }',
          'Mods/Salt/Script/A.as': folk('UA', ''),
          [scriptPath]: child('UB', 'UCulture', 'Group = n"Delver";') + built('UMill', only('Delvers')),
        },
        'UB+',
      ],
    ],
    'mortality-range': [['a rate that is no share at all', pox('BaseMortalityRate = 15;'), '']],
    'disease-inert': [
      [
        'one that an event starts',
        {
          [scriptPath]: pox(''),
          ...withEvent({
            slots: [{ name: 'Town', kind: 'settlement' }],
            pages: [{ id: 'start', text: 'Woe.', enter: [{ do: 'outbreak', class: 'UPox', who: 'Town' }] }],
          }),
        },
        '',
      ],
      ['one that does no harm', child('UPox', 'UDisease', 'SpawnChancePerDay = 0.001;'), 'UPox'],
    ],
    'affliction-permanent': [
      [
        'a trait with a loss rule',
        pox(sick) +
          child(
            'USick',
            'UTrait',
            '',
            'UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson C) const { return Math::FRand() < 0.1; }',
          ),
        '',
      ],
      [
        'a trait that inherits its end',
        pox(sick) + child('UIll', 'UTrait', 'bIsTemporary = true;') + child('USick', 'UIll'),
        '',
      ],
      ['the game’s trait', beside(child('USick', 'UTrait'), pox(sick)), ''],
    ],
    'conflict-one-way': [
      ['the game’s trait', beside(child('UMeek', 'UTrait'), ruling('UBold', 'UMeek')), 'UBold note'],
    ],
    'trait-unobtainable': [
      [
        'being ruled out through `this`',
        child('UMeek', 'UTrait') +
          child('UBold', 'UTrait', 'Probability = 0.1; this.ConflictingTraits.Add(UMeek::StaticClass());'),
        'UMeek',
      ],
    ],
    'trait-regain': [
      [
        'a function that rolls nothing',
        gain(
          'Math::Abs(C.Stats.GetTactics()) > 70 && Twice(1) > 1',
          'int Twice(int N) const { return 2 * N; }',
        ),
        'UBold note',
      ],
      [
        'dice in a helper',
        gain('IsLucky()', 'bool IsLucky() const { return Math::RandRange(0, 9) == 0; }'),
        '',
      ],
      ['a call that cannot be followed', gain('C.RollLuck()'), ''],
    ],
    'event-spam': [
      ['every option declines', answering({ answer: 'decline' }, { answer: 'decline' }), ''],
      ['one declines, and one defers', answering({ answer: 'decline' }, { answer: 'defer' }), ''],
      ['one accepts', answering({ answer: 'decline' }, { answer: 'accept' }), 'UOmen'],
    ],
  }),
)('%s', (code, cases) => {
  test.each(cases)('%s', (_, example, expected) => {
    expect(found('syntax', example).concat(found('event-invalid', example))).toEqual([]);
    expect(told(code, example)).toBe(expected);
    expect(applyFixes(modOf(example)).refused).toEqual([]);
  });
});

test('a long circle’s path is cut short', () => {
  const count = 300;
  const script = Array.from({ length: count }, (_, i) => built(`UB${i}`, needs(`UB${(i + 1) % count}`)));
  const problems = withCode('build-cycle', modOf(script.join('')));
  expect(problems).toHaveLength(count);
  expect(problems[1].message).toMatch(/: UB1 → UB2 → .* → UB12 → … → UB1\./);
});

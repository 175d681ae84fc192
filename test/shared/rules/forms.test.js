import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { hostileTexts } from '../../conformance/generators/values.js';
import { modOf } from '../mods.js';
import { bare, bodyOf, refusal, ruled, setRule, shown, typed } from './kit.js';

const result = (mod, method, scene) => {
  const outcome = runMethod(mod, 'UA', method, scene);
  return outcome.known ? outcome.value : outcome;
};

describe('the build button', () => {
  const method = 'GetBuildButtonInfo';
  const at = (mod, Population) => result(mod, method, { settlement: { Population } });

  test('is hidden, or grey with a reason, by the first case that applies', () => {
    const text = 'hide if population < 4000;\ngrey if population < 12000 because "Needs 12,000 people"';
    const mod = ruled(bare('UBuilding'), method, text);
    expect(shown(mod, method)).toBe(text);
    expect([3999, 11_999, 12_000].map((people) => at(mod, people))).toEqual([
      { State: 'Hidden', Reason: '' },
      { State: 'GreyedOut', Reason: 'Needs 12,000 people' },
      { State: 'Visible', Reason: '' },
    ]);
    expect(Object.keys(mod.files)).toHaveLength(2);
  });

  test.each(hostileTexts)('gives the reason %j as typed', (reason) => {
    const form = { kind: 'button', cases: [{ rule: { kind: 'truth', value: true }, hides: false, reason }] };
    expect(at(ruled(bare('UBuilding'), method, form), 1).Reason).toBe(reason);
  });

  test('typed by hand keeps its layout, and a reason that is script', () => {
    const body = (limit) =>
      `FBuildButtonInfo B;\n\nif (Town.Population<${limit}) {\n  B.Reason = FText::FromString("" + Price);\n  B.State = EBuildButtonState::GreyedOut;\n}\nreturn B;`;
    const mod = typed(body(1000), method);
    expect(shown(mod, method)).toBe(
      'grey if population < 1000 because script("FText::FromString(\\"\\" + Price)")',
    );
    expect(bodyOf(ruled(mod, method, shown(mod, method).replace('1000', '2000')), method)).toBe(body(2000));
  });

  test('is code where a later case may overrule an earlier', () => {
    const arm = (state) => `if (Town.Population < 9) B.State = EBuildButtonState::${state};\n`;
    expect(
      shown(typed(`FBuildButtonInfo B;\n${arm('Hidden')}${arm('GreyedOut')}return B;`, method), method).why,
    ).toMatch(/overrule/);
  });
});

test('the first requirement that fails gives its reason', () => {
  const text =
    'has_port because "No sea";\npopulation >= 100 and not has_building(A) because key("Tin", "Few")';
  const mod = ruled(bare('UBuilding'), 'CanBuild', text);
  const at = (settlement) => result(mod, 'CanBuild', { settlement });
  expect(shown(mod, 'CanBuild')).toBe(text);
  expect([at({}), at({ has_port: true, buildings: ['UA'] }), at({ has_port: true })]).toEqual([
    { allowed: false, reason: 'No sea' },
    { allowed: false, reason: { ns: 'Tin', key: 'Few' } },
    { allowed: true, reason: '' },
  ]);
});

test('a battle action reads its army, its commander and their faction', () => {
  const mod = ruled(
    bare('UBattleAction'),
    'CanUseAction',
    'army_morale > 50 and tactics > 60 and at_war and season is Winter',
  );
  const commander = { Stats: { Tactics: 61 }, faction: { at_war: true } };
  const usable = (season) => result(mod, 'CanUseAction', { army: { commander }, moment: { season } });
  expect([usable('Winter'), usable('Spring')]).toEqual([true, false]);
});

test('a name leaves out what stands with an empty part', () => {
  const text =
    '"[{title} ]{first_name} \\\\{of\\\\} {last_name}[, {epithet}]" if sex is Female and not short_form;\n"{first_name}"';
  const mod = ruled(bare('UCulture'), 'FormatPersonName', text);
  const named = (character) => result(mod, 'FormatPersonName', { character });
  expect(shown(mod, 'FormatPersonName')).toBe(text);
  expect([named({}), named({ sex: 'Female', first_name: 'Oda', epithet: 'the Wise' })]).toEqual([
    'Gaius',
    'Oda {of} Varro, the Wise',
  ]);
  expect(refusal(mod, 'FormatPersonName', '"{frist_name}"').message).toMatch(/Did you mean first_name/);
});

describe('modifiers', () => {
  const methods = ['OnAdd', 'OnRemove', 'GetEffectsText'];

  test('entered once give OnAdd, a mirrored OnRemove and the tooltip', () => {
    const mod = ruled(bare('UBuilding'), 'OnAdd', 'food_production +0.3 per level');
    expect(methods.map((method) => bodyOf(mod, method))).toEqual([
      'Settlement.Modifiers.FoodProduction += Level * 0.3;',
      'Settlement.Modifiers.FoodProduction -= Level * 0.3;',
      'return FText::FromString("+" + (Level * 30) + "% food production");',
    ]);
  });

  test('follow the level, and leave nothing behind', () => {
    const mod = ruled(
      ruled(bare('UBuilding'), 'OnAdd', 'tax -5%'),
      'OnAdd',
      'tax -2.5% per level, road_level +1, food_production -25%',
    );
    const building = { Level: 3 };
    const built = result(mod, 'OnAdd', { building });
    expect(built).toMatchObject({
      tax: expect.closeTo(-0.075, 12),
      road_level: 1,
      Modifiers: { FoodProduction: -0.25 },
    });
    expect(result(mod, 'GetEffectsText', { building })).toBe(
      '-7.5% tax\n+1 road level\n-25% food production',
    );
    const given = runMethod(mod, 'UA', 'OnRemove', { building }).value;
    expect(given).toMatchObject({ tax: -built.tax, road_level: -1, Modifiers: { FoodProduction: 0.25 } });
  });

  test('go with their methods when the last is removed', () => {
    const mod = bare('UBuilding');
    expect(ruled(ruled(mod, 'OnAdd', 'food_production +1'), 'OnAdd', '').files).toEqual(mod.files);
  });

  const byHand = (given, taken) =>
    modOf(`class UA : UBuilding {
  UFUNCTION(BlueprintOverride) void OnAdd(APopulationCentre T) { T.Modifiers.FoodProduction ${given}; }
  UFUNCTION(BlueprintOverride) void OnRemove(APopulationCentre S) { S.Modifiers.FoodProduction ${taken}; }
  UFUNCTION(BlueprintOverride) FText GetEffectsText() const { return DefaultEffects; }\n}`);

  test('typed by hand open, and a hand-written tooltip is left alone with a warning', () => {
    const mod = byHand('+= Level * 0.15f', '+= -0.15f * Level');
    expect(shown(mod, 'OnAdd')).toBe('food_production +15% per level');
    expect(ruled(mod, 'OnAdd', 'food_production +15% per level')).toBe(mod);
    const after = applyEdits(mod, [setRule('OnAdd', 'food_production +20% per level')]);
    expect(after.mod.files).toEqual(byHand('+= Level * 0.2', '-= Level * 0.2').files);
    expect(after.warnings).toEqual([expect.stringMatching(/GetEffectsText is written by hand/)]);
    expect(bodyOf(ruled(mod, 'OnAdd', 'food_production +1', { reword: true }), 'GetEffectsText')).toContain(
      '+100% food',
    );
  });

  test('that are not mirrored are code', () => {
    expect(shown(byHand('+= 0.2', '-= 0.1'), 'OnAdd').why).toBe(
      'OnRemove does not take back exactly what OnAdd gives.',
    );
  });

  test('of a trait give Apply and Remove', () => {
    const mod = ruled(bare('UTrait'), 'Apply', 'fame +50; tactics -2');
    const character = { fame: 1, Stats: { Tactics: 10 } };
    const applied = result(mod, 'Apply', { character });
    expect(applied).toMatchObject({ fame: 51, Stats: { Tactics: 8 } });
    expect(result(mod, 'Remove', { character: applied })).toMatchObject(character);
    expect(refusal(mod, 'Apply', 'fame +1 per level').message).toMatch(/Only a building/);
    expect(refusal(mod, 'Remove', 'fame -1').message).toMatch(/follows from the modifiers of Apply/);
  });
});

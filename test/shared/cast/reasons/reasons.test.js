import { expect, test } from 'vitest';
import { effectsOf, effectText } from '../../../../shared/cast/reasons/effects.ts';
import { oddsText } from '../../../../shared/cast/reasons/odds.ts';
import { refusalOf } from '../../../../shared/cast/reasons/refusal.ts';
import { changed } from '../../../../shared/cast/reasons/sample.ts';
import { settingOf } from '../../../../shared/cast/setting.ts';
import { sheetOf } from '../../../../shared/cast/sheet.ts';
import { runRule, verdictOf, verdictText } from '../../../../shared/cast/verdict.ts';
import { edited, set } from '../../mods.js';
import { bare, ruled, typed } from '../../rules/kit.js';
import { asked, castOf, gaining, linesOf, why } from './kit.js';

const siege = 'tactics > 60 and (cunning > 50 or authority > 70)';

test('the deciding clause moves as Tactics goes from 60 to 61', () => {
  expect(linesOf(why(siege, { Tactics: 60, Cunning: 68 }))).toEqual([
    '*false: Tactics 60, needs above 60',
    'not-reached: Cunning 68, needs above 50',
    'not-reached: Authority 50, needs above 70',
  ]);
  expect(linesOf(why(siege, { Tactics: 61, Cunning: 68 }))).toEqual([
    '*true: Tactics 61, needs above 60',
    '*true: Cunning 68, needs above 50',
    'not-reached: Authority 50, needs above 70',
  ]);
  expect(linesOf(why(siege, { Tactics: 61 }))).toEqual([
    'true: Tactics 61, needs above 60',
    '*false: Cunning 50, needs above 50',
    '*false: Authority 50, needs above 70',
  ]);
});

test.each([
  ['60 <= tactics', {}, '*false: Tactics 50, needs at least 60', 'Tactics 50 → 60'],
  ['not (tactics > 40)', {}, '*false: Tactics 50, needs at most 40', 'Tactics 50 → 40'],
  ['tactics > cunning', {}, '*false: Tactics 50, needs above Cunning (50)', 'Tactics 50 → 51'],
  ['tactics / 4 > 20', {}, '*false: tactics / 4 = 12.5, needs above 20', 'Tactics 50 → 81'],
  ['tactics > 70', { traits: ['UBrave'] }, '*false: Tactics 60, needs above 70', 'Base Tactics 50 → 61'],
  [
    'tactics > 50.1',
    { traits: ['UKeen'] },
    '*true: Tactics 50.100000001490116, needs above 50.1',
    'Base Tactics 50 → 49',
  ],
  ['tactics == 1234', {}, '*false: Tactics 50, needs 1,234', 'Tactics 50 → 1,234'],
  [
    'not has_trait(Brave)',
    { traits: ['UBrave'] },
    '*false: Has trait Brave: yes, needs no',
    'Has trait Brave: yes → no',
  ],
  ['religion is Faith', {}, '*false: Religion none, needs Faith', 'Religion none → Faith'],
  ['culture is UUnheardOf', {}, '*false: Culture none, needs Unheard Of', 'Culture none → Unheard Of'],
  ['sex is not Male', {}, '*false: Sex Male, needs anything but Male', 'Sex Male → Female'],
  ['season is Summer', {}, '*false: Season Winter, needs Summer', 'Season Winter → Summer'],
  ['honour < -0.25', { honour: 0.1 }, '*false: Honour 0.1, needs below −0.25', 'Honour 0.1 → −0.26'],
  ['age < 0', {}, '*false: Age 35, needs below 0', undefined],
  ['at_war', {}, '*false: At war: no, needs yes', 'At war: no → yes'],
  ['never', {}, '*false: Never', undefined],
])('%s', (rule, rest, line, flip) => {
  const reasons = why(rule, {}, rest);
  expect([linesOf(reasons), reasons.flip?.text]).toEqual([[line], flip]);
});

test.each([
  [siege, { Tactics: 38, Cunning: 20, Authority: 66 }, 'Tactics 38 → 61, Authority 66 → 71'],
  ['tactics > 60 or cunning > 52', {}, 'Cunning 50 → 53'],
  ['tactics > 40 or cunning > 40', {}, 'Tactics 50 → 40, Cunning 50 → 40'],
  ['(tactics > 51 and cunning > 51) or loyalty > 99', {}, 'Loyalty 50 → 100'],
  ['tactics > 55 and has_trait(Brave)', {}, 'Has trait Brave: no → yes'],
  ['min(tactics, cunning) >= 55', {}, 'Tactics 50 → 55, Cunning 50 → 55'],
  ['tactics > 60 and tactics + cunning < 100', {}, 'Tactics 50 → 61, Cunning 50 → 38'],
])('the nearest change to %s is the fewest and the smallest', (rule, stats, text) => {
  expect(why(rule, stats).flip.text).toBe(text);
});

test('code has no clauses, but has facts and a nearest change', () => {
  const mod = typed(
    'int Wins = 0;\nfor (int i = 0; i < 3; i++) if (Least(C) > 20 * (i + 1)) Wins++;\nreturn Wins == 3;',
    'CanBeGained',
    'float Least(UPerson P) { return Math::Min(P.Stats.GetTactics(), P.Stats.GetLoyalty()); }\n',
  );
  const { clause, question, flip } = asked(mod, castOf());
  expect(clause).toBeUndefined();
  expect(question.facts.map(({ key }) => key)).toEqual(['tactics', 'loyalty']);
  expect(flip.text).toBe('Tactics 50 → 61, Loyalty 50 → 61');
});

test('a search stops by effort where a change leads into an endless loop', () => {
  const { flip, question } = asked(typed('while (C.Stats.GetTactics() != 50) {}\nreturn false;'), castOf());
  expect(flip).toBeUndefined();
  expect(question.effort()).toBeLessThan(6000);
});

test('unknown stays unknown under not, and no change is offered', () => {
  const reasons = why('not at_war and tactics > 1', {}, { faction: 'Nowhere' });
  expect(linesOf(reasons)).toEqual([
    '*unknown: At war: ?, needs no',
    'not-reached: Tactics 50, needs above 1',
  ]);
  expect([reasons.odds.known, reasons.flip]).toEqual([false, undefined]);
});

test('explaining a rule adds no finding to its class', () => {
  const mod = gaining('has_trait(UUnheardOf) and tactics / 0.5 > 1');
  const before = [...mod.find('UA').findings];
  asked(mod, castOf());
  expect(mod.find('UA').findings).toEqual(before);
});

test.each([
  ['chance(5%)', 0.05],
  ['not chance(25%)', 0.75],
  ['chance(50%) and chance(50%)', 0.25],
  ['chance(50%) or chance(50%)', 0.75],
  ['chance(tactics / 200)', 0.25],
  ['chance(5%) and tactics > 60', 0],
  ['chance(10%) or chance(30%) or tactics > 1', 1],
])('the odds of %s are exact', (rule, value) => {
  expect(why(rule).odds).toEqual({ known: true, value });
});

test('dice that cannot be followed are unknown, and odds never read as certain', () => {
  for (const body of ['while (Math::RandBool()) {}\nreturn true;', 'return Math::RandRange(0, 9) > 4;'])
    expect(asked(typed(body), castOf()).odds.known).toBe(false);
  expect([0.05, 1 / 3, 0.99999, 1e-12].map(oddsText)).toEqual([
    '5%',
    '33.3%',
    'over 99.9%',
    'under 0.000001%',
  ]);
});

test('a verdict gives the odds, while the method’s own result stays unknown', () => {
  const lucky = edited(gaining('chance(5%) and tactics > 60'), set('UA', 'bCanBeGained', true));
  const mod = ruled(lucky, 'CanBeLost', 'chance(1%)');
  const results = (...who) => {
    const cast = castOf(...who);
    const sheet = sheetOf(mod, cast.characters[0], settingOf(cast));
    const verdict = verdictOf(mod, mod.find('UA'), sheet, settingOf(cast));
    return [verdictText(verdict), runRule(mod, mod.find('UA'), 'CanBeGained', sheet).value];
  };
  expect(results({ Tactics: 61 })).toEqual(['Can gain, 5% a tick', undefined]);
  expect(results({ Tactics: 60 })).toEqual(['Does not qualify', false]);
  expect(results({}, { traits: ['UA'] })).toEqual(['May lose it, 1% a tick', false]);
  expect(asked(mod, castOf()).flip).toMatchObject({ text: 'Tactics 50 → 61', odds: 0.05 });
});

test('a change is made where its fact belongs: on the commander, or on the commander’s faction', () => {
  const mod = ruled(bare('UBattleAction'), 'CanUseAction', 'tactics > 60 and at_war and army_morale >= 80');
  const cast = castOf(
    {},
    { faction: 'Rome' },
    { factions: [{ name: 'Rome' }], armies: [{ name: 'I', commander: 'Ada' }] },
  );
  const { sample, flip } = asked(mod, cast, 'CanUseAction', 'army');
  expect(changed(sample, flip.changes).cast).toMatchObject({
    characters: [{ stats: { Tactics: 61 } }],
    factions: [{ at_war: true }],
    armies: [{ army_morale: 80 }],
  });
});

test('a build button is explained by what it needs to be pressed', () => {
  const mod = typed(
    'FBuildButtonInfo Info;\nif (Town.Population < 12345) Info.State = EBuildButtonState::GreyedOut;\nreturn Info;',
    'GetBuildButtonInfo',
  );
  const cast = castOf({}, {}, { settlements: [{ name: 'Ostia', population: 800 }] });
  const reasons = asked(mod, cast, 'GetBuildButtonInfo', 'settlement');
  expect(linesOf(reasons)).toEqual(['*false: Population 800, needs at least 12,345']);
  expect(reasons.flip.text).toBe('Population 800 → 12,345');
});

test('a button is plainly greyed although only the game can word its reason', () => {
  const reason = 'FText::FromString(Localization::GetText("Tin", "Few").ToString().Replace("{N}", "900"))';
  const rule = `grey if population < 900 because script(${JSON.stringify(reason)})`;
  const mod = ruled(bare('UBuilding'), 'GetBuildButtonInfo', rule);
  const cast = castOf({}, {}, { settlements: [{ name: 'Ostia', population: 800 }] });
  const { question, sample, odds, flip } = asked(mod, cast, 'GetBuildButtonInfo', 'settlement');
  expect(question.value(sample.scene).known).toBe(false);
  expect([odds, flip.text]).toEqual([{ known: true, value: 0 }, 'Population 800 → 900']);
  expect(refusalOf(mod, question, sample.scene)).toBe('Greyed out');
});

test('effects are what a method changes, and a rounded bonus is not one', () => {
  const effects = ({ question, sample }, more) =>
    effectsOf(question, { ...sample.scene, ...more }).value.map((effect) => effectText(effect, question));
  const trait = ruled(gaining('always'), 'Apply', 'fame +50');
  expect(effects(asked(trait, castOf({ Tactics: 0 }, { traits: ['UKeen'] }), 'Apply'))).toEqual([
    'Fame 0 → 50',
  ]);
  const farm = ruled(bare('UBuilding'), 'OnAdd', 'food_production +0.3 per level');
  const cast = castOf({}, {}, { settlements: [{ name: 'Ostia', food_production: 0.1 }] });
  expect(effects(asked(farm, cast, 'OnAdd', 'settlement'), { building: { Level: 3 } })).toEqual([
    'Food production 10% → 100%',
  ]);
});

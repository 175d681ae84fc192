import { expect, test } from 'vitest';
import { amountText, signedText } from '../../../shared/cast/number-text.ts';
import { sheetOf } from '../../../shared/cast/sheet.ts';
import { runRule } from '../../../shared/cast/verdict.ts';
import { character, modOf, rule } from './sample-mod.js';

const mod = modOf({
  'Script/A.as': `
    class UBold : UTrait { default Tactics = 10; default Loyalty = -2.5f; default HonourDread = 0.1f; default LuxurySlotModifier = 2; }
    class UBolder : UBold { default HonourDread = 0.2f; default LuxurySlotModifier = -3; }
    class UTenth : UTrait { default Tactics = 0.1f; }
    class UOdd : UTrait { default Tactics = Game::Luck(); }
    class UFaith : UReligion { default TacticsBonus = 2; default ArmyMoraleBonus = 9; }
    class UJudge : UTrait {
      ${rule('CanBeGained', '!(Character.Stats.GetTactics() <= 70.1)')}
      ${rule('CanBeLost', 'Character.Stats.GetCunning() > 40')}
    }`,
});
const sheet = (stats, rest, gettersIncludeBonuses = true) =>
  sheetOf(mod, character(stats, rest), { gettersIncludeBonuses });
const totals = (tallies) => Object.fromEntries(tallies.map(({ name, total }) => [name, amountText(total)]));
const judge = (method, subject) => runRule(mod, mod.find('UJudge'), method, subject);

test('stats are itemised as base, each trait and religion', () => {
  const { stats } = sheet({ Tactics: 1 }, { traits: ['UBold', 'UBolder', 'UBold'], religion: 'UFaith' });
  expect(totals(stats)).toEqual({
    Tactics: '23',
    Authority: '50',
    Cunning: '50',
    Loyalty: '45',
    Governance: '50',
    Constitution: '50',
  });
  expect(
    stats[0].bonuses.map(({ from, amount }) => `${from.name} ${amountText(amount, signedText)}`),
  ).toEqual(['UBold +10', 'UBolder +10', 'UFaith +2']);
});

test('honour and luxury slots add up without noise', () => {
  const { standing } = sheet({}, { traits: ['UBold', 'UBolder'], religion: 'UFaith' });
  expect(totals(standing)).toEqual({ 'Honour or dread': '0.3', 'Luxury slots': '−1' });
});

test('rules compare what the game computes, and people read the tidy number', () => {
  const withTenth = sheet({ Tactics: 70 }, { traits: ['UTenth'] });
  expect(withTenth.stats[0].total.value).toEqual({ shown: 70.1, exact: 70 + Math.fround(0.1) });
  expect(judge('CanBeGained', withTenth).value).toBe(true);
  expect(judge('CanBeGained', sheet({ Tactics: 70.1 })).value).toBe(false);
});

test('an unknown bonus makes its stat unknown, and only the rules that read it', () => {
  const odd = sheet({}, { traits: ['UBold', 'UOdd'] });
  expect(totals(odd.stats)).toMatchObject({ Tactics: '?', Loyalty: '47.5' });
  expect(odd.stats[0].total).toMatchObject({ file: 'Script/A.as', line: 5 });
  expect(judge('CanBeGained', odd)).toMatchObject({
    known: false,
    reason: expect.stringContaining('Tactics of UOdd'),
  });
  expect(judge('CanBeLost', odd)).toEqual({ known: true, value: true });
});

test('if getters leave bonuses out, rules see base stats and the sheet is unchanged', () => {
  const bold = (assumption) => sheet({ Tactics: 65 }, { traits: ['UBold'] }, assumption);
  expect([true, false].map((assumption) => judge('CanBeGained', bold(assumption)).value)).toEqual([
    true,
    false,
  ]);
  expect(totals(bold(false).stats).Tactics).toBe('75');
});

test('a class that the mod lacks, or of the wrong type, adds nothing', () => {
  const { stats, holdings } = sheet({}, { traits: ['UTimid', 'UFaith', 'constructor'], religion: 'UBold' });
  expect(totals(stats).Tactics).toBe('50');
  expect(holdings.map(({ modClass }) => modClass)).toEqual([undefined, undefined, undefined, undefined]);
});

import { expect, test } from 'vitest';
import { bare, refusal, ruled, shown } from './kit.js';

const named = (name, label) =>
  `class ${name} : UTrait { default TraitName = FText::FromString("${label}"); }`;
const traits = bare(
  'UTrait',
  [named('UUgly', 'Ugly'), named('URat', '🐀'), named('UKing', 'Král’s Man')].join('\n'),
);
const mods = { CanBeGained: traits, Apply: traits, FormatPersonName: bare('UCulture') };
const modFor = (method) => mods[method] ?? bare('UBuilding');

test.each([
  ['CanBeGained', 'tactics\u00a0>\u200b 70\r\nand cunning > –5\r\n', 'tactics > 70 and cunning > -5'],
  ['CanBeGained', 'ｔａｃｔｉｃｓ ＞＝ ７０．５', 'tactics >= 70.5'],
  [
    'CanBeGained',
    'fame > 1.125 and honour > 10% and honour < 0.500',
    'fame > 1.125 and honour > 0.1 and honour < 0.5',
  ],
  ['CanBeGained', 'has_trait(UGLY) or has_trait(URAT)', 'has_trait(Ugly) or has_trait(Rat)'],
  ['CanBeGained', 'has_trait(‘Kra\u0301l s Man’) or has_trait(«🐀»)', 'has_trait(King) or has_trait(Rat)'],
  ['Apply', 'honour +0.1f', 'honour +0.1'],
  ['OnAdd', 'tax ＋１５％', 'tax +15%'],
  ['GetBuildButtonInfo', 'grey if true because „Zu klein！“', 'grey if true because "Zu klein！"'],
  ['GetBuildButtonInfo', 'grey if true because "wood\\stone"', 'grey if true because "wood\\\\stone"'],
  ['FormatPersonName', '"\\[{title}\\]"', '"\\\\[{title}\\\\]"'],
])('%s %j reads as %s', (method, typed, usual) => {
  expect(shown(ruled(modFor(method), method, typed), method)).toBe(usual);
});

test.each([
  ['GetBuildButtonInfo', 'hide if population < 12.000', '12.000', /could be 12000 or 12\./],
  ['Apply', 'fame +1.500', '1.500', /could be 1500 or 1\.5\./],
  ['Apply', 'tactics +10%', '10%', /not a percentage/],
  ['CanBeGained', '70% < tactics', '70%', /not a percentage/],
  ['OnAdd', 'food_production -15', '15', /Write 15%/],
  ['CanBuild', 'tax > 15', '15', /Write 15%/],
  ['CanBeGained', 'chance(0,05)', '0,05', /no comma/],
  ['CanBeGained', 'has_trait("?")', '"?"', /No single trait/],
  ['Apply', 'tactics +5\r\ncunning +2', 'cunning', /Expected “;”/],
])('%s %j is not guessed at', (method, typed, marked, message) => {
  const { within } = refusal(modFor(method), method, typed);
  expect([typed.slice(within.start, within.end), within.message]).toEqual([
    marked,
    expect.stringMatching(message),
  ]);
});

test('a rule that is too long is told so', () => {
  const rule = Array(150).fill('tactics > 1').join(' and ');
  expect(refusal(traits, 'CanBeGained', rule).message).toMatch(/too long/);
});

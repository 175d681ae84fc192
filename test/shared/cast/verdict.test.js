import { expect, test } from 'vitest';
import { clashesIn, rivalsOf } from '../../../shared/cast/conflicts.ts';
import { knockOns, prospectsOf } from '../../../shared/cast/prospects.ts';
import { sheetOf } from '../../../shared/cast/sheet.ts';
import { verdictOf, verdictText } from '../../../shared/cast/verdict.ts';
import { character, modOf, rule } from './sample-mod.js';

const tactics = 'Character.Stats.GetTactics()';
const on = 'default bCanBeGained = true;';
const against = (name) => `default ConflictingTraits.Add(${name}::StaticClass());`;
const mod = modOf({
  'Script/A.as': `
    class UBold : UTrait { ${on} ${against('UTimid')} ${against('UCalm')} ${against('UMeek')} default Tactics = 10;
      ${rule('CanBeGained', `${tactics} > 70`)} ${rule('CanBeLost', `${tactics} < 50`)} }
    class UCalm : UTrait { ${against('UBold')} }
    class UMeek : UTrait {}
    class USly : UTrait { ${against('UBold')} }
    class UOff : UTrait { ${rule('CanBeGained', `${tactics} > 70`)} }
    class UFickle : UTrait { ${on} default Tactics = -20;
      ${rule('CanBeGained', `${tactics} > 70`)} ${rule('CanBeLost', `${tactics} < 60`)} }`,
  'Script/Odd.as': `
    class UOdd : UTrait { ${on}
      ${rule('CanBeGained', '!Character.IsOld()')}
      ${rule('CanBeLost', 'Character.IsOld()')} }
    class UMaybe : UTrait { default bCanBeGained = Game::Flag(); ${rule('CanBeGained', 'true')} }
    class UVeiled : UTrait { default ConflictingTraits.Add(Game::Rival()); }`,
  'Script/Broken.as': 'class UBroken : UTrait { bool CanBeGained(UPerson Character const { return true; } }',
});
const assumptions = { gettersIncludeBonuses: true };
const sheet = (Tactics, traits) => sheetOf(mod, character({ Tactics }, { traits }), assumptions);
const verdict = (name, Tactics, traits) =>
  verdictOf(mod, mod.find(name), sheet(Tactics, traits), assumptions);

test.each([
  ['UBold', 71, [], 'Can gain'],
  ['UBold', 70, [], 'Does not qualify'],
  ['UBold', 40, ['UBold'], 'Already has it'],
  ['UBold', 39, ['UBold'], 'Would lose it'],
  ['UBold', 90, ['UTimid'], 'Blocked by Timid'],
  ['UBold', 90, ['UMeek', 'USly'], 'Blocked by Meek, Sly'],
  ['UBold', 90, ['UBold', 'USly'], 'Has it, despite Sly'],
  ['UBold', 90, ['UVeiled'], 'Unknown'],
  ['UBold', 10, ['UVeiled'], 'Does not qualify'],
  ['UMeek', 90, [], 'No gain rule'],
  ['UMeek', 90, ['UMeek'], 'Already has it'],
  ['UOff', 71, [], 'Off: “Can be gained in play”'],
  ['UOff', 70, [], 'Does not qualify'],
  ['UFickle', 79, [], 'Gains it, then loses it'],
  ['UFickle', 80, [], 'Can gain'],
  ['UMaybe', 50, [], 'Unknown'],
  ['UBroken', 50, [], 'Unknown'],
])('%s at Tactics %d with %j: %s', (name, Tactics, traits, text) => {
  expect(verdictText(verdict(name, Tactics, traits))).toBe(text);
});

test('an unknown verdict has the reason and line of the rule that applies', () => {
  const unknown = { kind: 'unknown', reason: expect.stringContaining('IsOld'), file: 'Script/Odd.as' };
  expect(verdict('UOdd', 50, [])).toEqual({ ...unknown, line: 3 });
  expect(verdict('UOdd', 50, ['UOdd'])).toEqual({ ...unknown, line: 4 });
});

test('conflicts count in either direction', () => {
  expect(rivalsOf(mod, mod.find('UBold')).map(({ name, listedBy }) => `${name} ${listedBy}`)).toEqual([
    'UTimid this',
    'UCalm both',
    'UMeek this',
    'USly rival',
  ]);
  expect(clashesIn(sheet(50, ['UMeek', 'UBold', 'USly', 'UOff']).holdings)).toEqual([
    ['Meek', 'Bold'],
    ['Bold', 'Sly'],
  ]);
});

test('one trait can open or close the way to another', () => {
  const listed = (prospects) => prospects.map(({ trait, verdict: { kind } }) => `${trait.name} ${kind}`);
  expect(listed(knockOns(mod, sheet(85, []), sheet(85, ['USly']), assumptions))).toEqual(['UBold blocked']);
  expect(listed(knockOns(mod, sheet(65, []), sheet(65, ['UBold']), assumptions))).toEqual([
    'UFickle gains-then-loses',
  ]);
  expect(
    listed(prospectsOf(mod, sheet(10, ['UBold']), assumptions)).filter((line) => !line.endsWith('unknown')),
  ).toEqual(['UBold would-lose']);
});

import { describe, expect, test } from 'vitest';
import { entriesOf } from '../../../renderer/screens/game-api/entries.ts';
import { wordChoices } from '../../../renderer/rules/model/choices.ts';
import { formOf, sheetOf } from '../../../renderer/rules/model/sheet.ts';
import { withGenerated } from '../../../shared/mod/apply-edits.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { inactiveBindings, usesOfWord } from '../../../shared/mod/bridge/word-uses.ts';
import { withFiles } from '../../../shared/mod/read-mod.ts';
import { viewOf } from '../../../shared/mod/rules.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { bridgePath } from '../../../shared/rules/bindings.ts';
import { completeRule } from '../../../shared/rules/text/complete.ts';
import { problemsIn } from '../checks/problems.js';
import { edited, modOf } from '../mods.js';
import { bare, bodyOf, contextIn, refusal, ruled, shown } from '../rules/kit.js';
import { bind, declaring, faithMod, faithPath, faithWords, redeclare, undeclare } from './faith.js';

const gaining = (rule) => ruled(faithMod(), 'CanBeGained', rule);
const answer = (mod, character) => runMethod(mod, 'UA', 'CanBeGained', { character });
const codes = (mod) =>
  problemsIn(mod)
    .map(({ code }) => code)
    .filter((code) => /^(word|binding|generated|rule)-/.test(code));
const byHand = (body, more = '') =>
  faithMod('UTrait', {
    'Script/A.as': `class UA : UTrait { UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { ${body} } }\n${more}`,
  });

test.each([
  ['piety > 60', 'TinBridge::Piety(Character) > 60.0f', { piety: 61 }],
  ['vows / 2 > 1', 'Faith::Count(Character, n"Vows") / 2.0 > 1.0f', { vows: 3 }],
  ['zeal >= 8', 'Character.Stats.GetZeal() >= 8.0f', { zeal: 8 }],
  ['creed is "Never"', 'TinBridge::Creed(Character) == n"Never"', { creed: 'Never' }],
  ['creed is "Tax"', 'TinBridge::Creed(Character) == n"Tax"', { creed: 'Tax' }],
  ['patron is Saint', 'TinBridge::Patron(Character) == USaint::StaticClass()', { patron: 'USaint' }],
  [
    'is_blessed',
    'TinBridge::IsBlessed(TinBridge::CharacterFaction(Character))',
    { faction: { is_blessed: true } },
  ],
])('%s is written, read back, shown as rows and run', (rule, script, facts) => {
  const mod = gaining(rule);
  expect(bodyOf(mod).split('\n').at(-1)).toBe(`return ${script};`);
  expect(shown(mod)).toBe(rule);
  const [{ form }, context] = [viewOf(mod, mod.find('UA'), 'CanBeGained'), contextIn(mod, 'CanBeGained')];
  expect(formOf(sheetOf(form, 'r', context), context)).toEqual(form);
  expect([answer(mod, facts).value, answer(mod, {}).value]).toEqual([true, false]);
});

test.each([
  ['UBattleAction', 'CanUseAction', 'has_relic and zeal > 1'],
  ['UTrait', 'Apply', 'piety +10'],
  ['UBuilding', 'OnAdd', 'tithe +5% per level'],
  ['UCulture', 'FormatPersonName', '"{first_name}[ called {holy_name}]"'],
])('%s.%s takes them', (base, method, rule) => {
  const mod = ruled(faithMod(base), method, rule);
  const [{ form }, context] = [viewOf(mod, mod.find('UA'), method), contextIn(mod, method)];
  expect(shown(mod, method)).toBe(rule);
  expect(formOf(sheetOf(form, 'r', context), context)).toEqual(form);
});

test('a building’s modifier changes the settlement, and is worded with the label', () => {
  const mod = ruled(faithMod('UBuilding'), 'OnAdd', 'tithe +25% per level');
  const scene = { settlement: { tithe: 1 }, building: { Level: 2 } };
  expect(runMethod(mod, 'UA', 'OnAdd', scene).value.tithe).toBe(1.5);
  expect(runMethod(mod, 'UA', 'GetEffectsText', scene).value).toBe('+50% desátek');
});

test('they are offered where their subject is at hand, and in no other mod', () => {
  const offered = (mod) => completeRule('', 0, contextIn(mod, 'CanBeGained')).options.map(({ text }) => text);
  expect(offered(faithMod())).toEqual(expect.arrayContaining(['piety', 'is_blessed']));
  expect(offered(faithMod())).not.toContain('tithe');
  expect(offered(bare('UTrait'))).not.toContain('piety');
  expect(refusal(bare('UTrait'), 'CanBeGained', 'piety > 1').message).toContain('not a word');
  expect(refusal(faithMod(), 'Apply', 'vows +1').message).toContain('cannot add to');
  const choices = wordChoices({ context: contextIn(faithMod(), 'CanBeGained'), isBound: () => false });
  expect(choices.filter(({ value }) => /^(piety|zeal)$/.test(value)).map(({ unbound }) => unbound)).toEqual([
    true,
    false,
  ]);
});

test('two mods may mean different things by one name', () => {
  const other = edited(
    faithMod(),
    redeclare([{ name: 'piety', of: 'character', type: 'truth', sample: true }]),
  );
  const mods = [gaining('piety > 30'), ruled(other, 'CanBeGained', 'not piety')];
  expect(mods.map((mod) => answer(mod, {}).value)).toEqual([true, false]);
});

test('the words of a dependency work, and those of a mod that is merely installed do not', () => {
  const installed = {
    'Mods/Faith/mod.json': '{ "id": "faith" }',
    'Mods/Faith/Studio/extensions/faith.json': Object.values(declaring())[0],
    'Script/A.as': 'class UA : UTrait {}',
  };
  const needing = modOf({ ...installed, 'mod.json': '{ "id": "tin", "dependencies": ["faith"] }' });
  expect(answer(ruled(needing, 'CanBeGained', 'piety == 40 and zeal == 7'), {}).value).toBe(true);
  expect(refusal(modOf(installed), 'CanBeGained', 'piety == 40').message).toContain('not a word');
});

test('the engine finds a word’s script in code, and only on the word’s own subject', () => {
  const helper = 'struct FBox { bool bRelic = true; }\nfloat Twice(UPerson P) { return 2 * P.Stats.Zeal; }';
  const mod = byHand('FBox Box; return Box.bRelic && Twice(C) == 14;', helper);
  expect(answer(mod, {})).toEqual({ known: true, value: true });
  for (const body of ['return C.zeal > 0;', 'return Faith::Count(C, n"Sins") > 0;'])
    expect(answer(byHand(body), {}).known).toBe(false);
});

test('the checks reason from a range, unless modifiers may pass it', () => {
  expect(problemsIn(gaining('vows > 5')).map(({ message }) => message)).toContainEqual(
    expect.stringContaining('never holds'),
  );
  expect(codes(gaining('piety > 100'))).toEqual(['binding-missing']);
});

test('an unbound word is guarded and reported until it is bound', () => {
  const mod = gaining('piety > 60 and zeal > 1');
  expect(bodyOf(mod)).toMatch(/^if \(!TinBridge::bPietyBound\) return false;/);
  expect(inactiveBindings(mod)).toMatchObject([{ binding: 'Piety', methods: [{ method: 'CanBeGained' }] }]);
  expect(entriesOf(mod).filter(({ uses }) => uses.length > 0)).toMatchObject([
    { title: 'piety', isNeeded: true, isBound: false },
    { title: 'zeal', script: 'Character.Stats.GetZeal()' },
  ]);
  expect(['piety', 'zeal', 'vows'].map((name) => usesOfWord(mod, name).length)).toEqual([1, 1, 0]);
  const bound = edited(mod, bind('Piety', 'Character.Faith'));
  expect([codes(mod), codes(bound), inactiveBindings(bound)]).toEqual([['binding-missing'], [], []]);
  expect(bound.files[bridgePath].text).toContain('return Character.Faith;');
});

test('help stays within its comment in the bridge', () => {
  const mod = edited(
    gaining('piety > 1'),
    redeclare([{ ...faithWords[0], help: 'One.\r\nclass UEvil : UTrait {}' }]),
  );
  expect(mod.files[bridgePath].text).toContain('// One. class UEvil');
  expect(mod.find('UEvil')).toBeUndefined();
});

describe('a word that is removed', () => {
  const bound = edited(
    gaining('piety > 30 and not is_blessed'),
    bind('Piety', 'Character.Faith'),
    bind('Faction', 'URealm'),
  );
  const without = edited(bound, undeclare);
  const scripts = (mod) => [...mod.scripts].map(([path, { text }]) => [path, text]);

  test('leaves all script as it was, and its rule as code whose result is unknown', () => {
    expect(scripts(without)).toEqual(scripts(bound));
    expect(shown(without)).toMatchObject({ kind: 'code' });
    expect(answer(without, {})).toMatchObject({
      known: false,
      reason: expect.stringContaining('no extension declares'),
    });
    expect(codes(without)).toEqual(['binding-missing', 'word-undeclared']);
    expect(shown(edited(without, redeclare()))).toBe('piety > 30 and not is_blessed');
  });

  test('keeps its binding through later edits, even when nothing calls it', () => {
    expect(ruled(without, 'CanBeLost', 'age > 3').files[bridgePath].text).toContain(
      'return Character.Faith;',
    );
    const unused = edited(without, { kind: 'remove-method', class: 'UA', method: 'CanBeGained' });
    const again = ruled(edited(unused, bind('Age', '1'), redeclare()), 'CanBeGained', 'piety > 1');
    expect(again.files[bridgePath].text).toContain('return Character.Faith;');
  });

  test('is kept by a package, which has no Studio folder', () => {
    const unzipped = modOf(Object.fromEntries(scripts(bound)));
    expect(bridgeOf(unzipped)).toMatchObject({ file: 'current', stored: { Piety: 'Character.Faith' } });
    expect(scripts(withGenerated(unzipped))).toEqual(scripts(bound));
  });

  test('outside the studio, as with a dependency, leaves the bridge up to date', () => {
    const files = {
      ...bound.files,
      [faithPath]: { ...bound.files[faithPath], text: redeclare(faithWords.slice(1)).text },
    };
    expect(bridgeOf(withFiles(bound, files))).toMatchObject({
      file: 'current',
      orphans: [{ name: 'Piety' }],
    });
  });

  test('that had a script of its own leaves a call that cannot be run', () => {
    const mod = edited(gaining('zeal > 1'), undeclare);
    expect([shown(mod).kind, answer(mod, {}).known]).toEqual(['code', false]);
    expect(problemsIn(mod).map(({ message }) => message)).toContainEqual(expect.stringContaining('GetZeal'));
  });
});

// What the engine computes is judged by the real virtual machine, in test/conformance. These cover the rest.
import { describe, expect, test } from 'vitest';
import { person } from '../../../shared/engine/world.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { lines, modOf, scriptPath } from '../mods.js';

const constructed = (body, more = '') =>
  modOf(`class UA : UTrait { UA() { ${body} } ${more} }`).find('UA').properties;
const ruleMod = (body, more = '') =>
  modOf(
    lines(
      'class UA : UTrait {',
      'UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const {',
      body,
      '}',
      more,
      '}',
    ),
  );
const ruled = (body, more, stats = { Tactics: 50 }) =>
  runMethod(ruleMod(body, more), 'UA', 'CanBeGained', { character: person(stats) });

describe('a rule is unknown, with the reason and its line', () => {
  test.each([
    ['while (true) {}', '', /1,000,000 steps/],
    ['for (;;);', '', /1,000,000 steps/],
    ['return CanBeGained(C);', '', /200 nested calls/],
    ['FString S = "ab"; while (true) S += S;', '', /memory budget/],
    ['TArray<int> L; L.Add(1); while (true) L.Append(L);', '', /memory budget/],
    ['return C.GetAge() > 30;', '', /GetAge is not a published method of UPerson/],
    ['return !C.IsRuler();', '', /IsRuler/],
    ['return Math::FRand() < 0.5;', '', /left to chance/],
    ['int Zero = 0; return 1 / Zero > 0;', '', /divides by zero/],
    ['TArray<int> L; return L[0] > 0;', '', /outside a list of 0/],
    ['UPerson Nobody; return Nobody.Stats.GetTactics() > 0;', '', /nullptr/],
    ['return Localization::GetText("a", "b").ToString().Len() > 0;', '', /only the game has/],
    ['return true +;', '', /syntax error/],
  ])('%s', (body, more, reason) => {
    expect(ruled(body, more)).toEqual({
      known: false,
      reason: expect.stringMatching(reason),
      file: scriptPath,
      line: 3,
    });
  });

  test('when it reads a stat that is', () => {
    const outcome = ruled('return C.Stats.GetTactics() > 1;', '', {
      Tactics: { unknown: 'A bonus is a dice roll.' },
    });
    expect(outcome).toMatchObject({ known: false, reason: 'A bonus is a dice roll.' });
  });
});

test('what cannot be run does not matter where it is never reached', () => {
  expect(ruled('return C.Stats.GetTactics() > 70 && C.IsRuler();')).toEqual({ known: true, value: false });
  expect(ruled('if (C.Stats.GetTactics() < 70) return true; return C.IsRuler();')).toEqual({
    known: true,
    value: true,
  });
});

test('a method leaves its class as it was for the next call', () => {
  const mod = ruleMod('return Count() == 1;', 'int Calls = 0; int Count() { return ++Calls; }');
  const run = () => runMethod(mod, 'UA', 'CanBeGained', {}).value;
  expect([run(), run()]).toEqual([true, true]);
});

describe('in a constructor, what cannot be run spoils only what it might set', () => {
  const summary = (properties) =>
    ['Tactics', 'Cunning', 'Loyalty'].map((name) => properties[name].value ?? '?');
  test.each([
    ['Tactics = Mystery(); Cunning = 2;', '', ['?', 2, 0]],
    ['Tactics = Mystery(); Cunning = Tactics + 1;', '', ['?', '?', 0]],
    ['Tactics = Mystery(); Tactics = 3;', '', [3, 0, 0]],
    ['if (Mystery()) Tactics = 1; else Cunning = 1; Loyalty = 4;', '', ['?', '?', 4]],
    ['float Local = Mystery(); Tactics = Local; Cunning = 2;', '', ['?', 2, 0]],
    ['if (Mystery()) Boost(); Loyalty = 4;', 'void Boost() { Cunning = 9; }', [0, '?', 4]],
    ['Tactics = 1; if (Mystery()) return; Cunning = 2;', 'default Loyalty = 4;', [1, '?', 4]],
    ['Tactics = 1; Mystery::Setup(this); Cunning = 2;', '', ['?', 2, '?']],
    ['while (true) Tactics++; Cunning = 2;', '', ['?', 2, 0]],
    ['Tactics = 1 +; Cunning = 2;', '', ['?', 2, 0]],
    ['\n#if STORMS\nTactics = 1;\n#endif\nCunning = 2;', '', ['?', 2, 0]],
  ])('%s', (body, more, expected) => {
    expect(summary(constructed(body, more))).toEqual(expected);
  });

  test('and emptying a list makes it known again', () => {
    const list = 'ConflictingTraits';
    expect(constructed(`${list}.Add(Mystery());`)[list].unknown).toMatch(/Mystery is not in the mod/);
    expect(constructed(`${list}.Add(Mystery()); ${list}.Empty();`)[list].value).toEqual([]);
  });
});

test('a class of the base game hides what its heirs do not set', () => {
  const mod = modOf('class UA : UTimid { default Tactics = 1; }');
  expect(mod.find('UA').values).toEqual({ Tactics: 1 });
  expect(runMethod(mod, 'UA', 'CanBeLost', {})).toMatchObject({
    known: false,
    reason: expect.stringMatching(/UTimid/),
  });
});

test('constants that are defined through each other are unknown', () => {
  const mod = modOf('const int A = B; const int B = A; class UA : UTrait { default Tactics = A; }');
  expect(mod.find('UA').properties.Tactics.unknown).toMatch(/through itself/);
});

test('a mixin may be called without this', () => {
  const mod = modOf(
    'mixin void Buff(UTrait Self, float N) { Self.Cunning += N; } class UA : UTrait { UA() { Cunning = 1; Buff(3); } }',
  );
  expect(mod.find('UA').values.Cunning).toBe(4);
});

test('a method that is not marked as an override is not passed off as one', () => {
  const mod = modOf('class UA : UTrait { bool CanBeLost(UPerson C) const { return true; } }');
  expect(runMethod(mod, 'UA', 'CanBeLost', {})).toMatchObject({
    known: false,
    reason: expect.stringMatching(/BlueprintOverride/),
  });
});

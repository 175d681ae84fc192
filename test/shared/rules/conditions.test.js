import { describe, expect, test } from 'vitest';
import { person } from '../../../shared/engine/world.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import { edited, modOf, scriptPath } from '../mods.js';
import { bare, bodyOf, refusal, ruled, shown, typed } from './kit.js';

const [T, U, L] = ['Tactics', 'Cunning', 'Loyalty'].map((stat) => `C.Stats.Get${stat}()`);

describe('rule text is written as the game’s examples are', () => {
  test.each([
    ['tactics > 60 and (cunning > 50 or loyalty > 70)', `${T} > 60.0f && (${U} > 50.0f || ${L} > 70.0f)`],
    ['tactics > 0.1', `${T} > 0.1`],
    ['tactics > 1 / 2', `${T} > 1.0 / 2.0`],
    ['not (min(tactics, 5) == -cunning)', `!(Math::Min(${T}, 5.0) == -${U})`],
    ['chance(5%) == false', '(Math::FRand() < 0.05) == false'],
  ])('%s', (text, script) => {
    const mod = ruled(typed('return false;'), 'CanBeGained', text);
    expect(bodyOf(mod).replace(/\n\s+/g, ' ')).toBe(`return ${script};`);
    expect(shown(mod).replace(' is ', ' == ')).toBe(text);
  });

  test('with a line for each clause of a long group', () => {
    expect(
      bodyOf(ruled(bare('UTrait'), 'CanBeGained', 'tactics > 60 and cunning > 50 and loyalty > 70')).split(
        '\n',
      ),
    ).toEqual([
      'return Character.Stats.GetTactics() > 60.0f',
      '    && Character.Stats.GetCunning() > 50.0f',
      '    && Character.Stats.GetLoyalty() > 70.0f;',
    ]);
  });

  test('and a whole number is divided as a person would', () => {
    const mod = ruled(
      bare('UBuilding'),
      'GetBuildButtonInfo',
      'hide if population / level < 1500 or population / 2 > 9',
    );
    expect(bodyOf(mod, 'GetBuildButtonInfo')).toContain(
      '(float(Settlement.Population) / Level < 1500.0f || Settlement.Population / 2.0 > 9.0f)',
    );
  });
});

describe('a hand-typed method opens as a rule', () => {
  test.each([
    [
      `return (( ${T}>70 ))  /* why */\n  &&!(C . Stats.Cunning<=-1.5f);`,
      'tactics > 70 and not (cunning <= -1.5)',
    ],
    [`return ${T} > 0.1f;`, 'tactics > 0.1f'],
    [`return ${T} > 30 * 2 + 6 / 3;`, 'tactics > 30 * 2 + 6 / 3'],
    [`if (${T} > 70) return true;\nreturn false;`, 'tactics > 70'],
    [`if (${T} > 70) { return false; } else { return true; }`, 'not (tactics > 70)'],
    [
      `if (${T} < 9) return false;\nif (!(${U} > 1)) return false;\nreturn ${L} > 2;`,
      'not (tactics < 9) and cunning > 1 and loyalty > 2',
    ],
    [`if (${T} > 1) { if (${U} > 2) return true; }\nreturn false;`, 'tactics > 1 and cunning > 2'],
    [
      `float Mean = (${T} + ${U}) / 2;\nconst int Bar = 50;\nreturn Mean > Bar;`,
      '(tactics + cunning) / 2 > 50',
    ],
    [`return ${T} > Tuning::Bar;`, 'tactics > 70'],
  ])('%s', (body, text) => {
    const mod = typed(body, 'CanBeGained', 'namespace Tuning { const float Bar = 35 * 2; }\n');
    expect(shown(mod)).toBe(text);
    expect(ruled(mod, 'CanBeGained', text)).toBe(mod);
  });
});

describe('it stays code where a rule would mean something else', () => {
  test.each([
    [`return ${T} > 1 / 2;`, /drops the fraction/],
    [`return ${T} > 0.1f * 3;`, /32 bits/],
    [`return ${T} > 2000000000 + 2000000000;`, /overflow/],
    [`int Cut = ${T};\nreturn Cut > 70;`, /cut to fit an int/],
    [`float Ratio = ${T} / ${U};\nreturn ${U} > 0 && Ratio > 1;`, /before it is needed/],
    [`return ${T} % 2 == 0;`, /uses %/],
    ['return Tactics > 5;', /not among the words/],
    ['for (int i = 0; i < 3; i++) {}\nreturn true;', /It has a loop/],
    [`if (${T} > 1) return ${U} > 2;\nreturn ${L} > 3;`, /chooses between/],
  ])('%s', (body, why) => {
    expect(shown(typed(body))).toEqual({ kind: 'code', why: expect.stringMatching(why) });
  });

  test('and is replaced only on confirmation', () => {
    const mod = typed('while (true) {}\nreturn true;');
    const { code, line, offer } = refusal(mod, 'CanBeGained', 'tactics > 1');
    expect([code, line]).toEqual(['would-replace', 3]);
    expect(bodyOf(edited(mod, offer))).toBe(`return ${T} > 1.0f;`);
  });
});

describe('editing a clause rewrites only that clause', () => {
  const [first, second, third] = [`${T}>=60  // brave`, '(C.Stats.Cunning > 0.1f)', `${L} < 30*2`];
  const body = (...clauses) => `// Why.\nreturn ${clauses.join('\n   && ')};`;

  test.each([
    ['tactics >= 60 and cunning > 0.1f and loyalty < 61', [first, second, `${L} < 61.0f`]],
    ['tactics < 60 and cunning > 0.1f and loyalty < 30 * 2', [`${T}<60.0f  // brave`, second, third]],
    ['tactics >= 60 and cunning > 0.1f', [first, second]],
    ['tactics >= 60 and loyalty < 30 * 2 and cunning > 0.1f', [first, third, second]],
    [
      'tactics >= 60 and cunning > 0.1f and loyalty < 30 * 2 and tactics < 99',
      [first, second, third, `${T} < 99.0f`],
    ],
    [
      'tactics >= 60 and cunning > 0.1f and (loyalty < 30 * 2 or false)',
      [first, second, `(${third} || false)`],
    ],
  ])('%s', (text, clauses) => {
    expect(bodyOf(ruled(typed(body(first, second, third)), 'CanBeGained', text))).toBe(body(...clauses));
  });

  test('in a ladder of ifs, and beside a local', () => {
    const ladder = (limit) =>
      `float Wit = ${U};\nif (${T} < 9) return false; // weak\nreturn Wit > ${limit};`;
    expect(bodyOf(ruled(typed(ladder('2')), 'CanBeGained', 'not (tactics < 9) and cunning > 3'))).toBe(
      ladder('3.0f'),
    );
  });

  test('and a comment outlives the clause beside it', () => {
    expect(bodyOf(ruled(typed(body(first, second)), 'CanBeGained', 'cunning > 0.1f'))).toBe(
      '// brave\n// Why.\nreturn C.Stats.Cunning > 0.1f;',
    );
  });

  test('on one line, it stays on one line', () => {
    const text = (limit) =>
      `class UA : UTrait { UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { return ${T} > ${limit}; } }`;
    expect(ruled(modOf(text('1.0')), 'CanBeGained', 'tactics > 2').files[scriptPath].text).toBe(text('2.0'));
  });
});

test('a rule that is inherited is overridden in the child, under the parent’s names', () => {
  const parent =
    'class UP : UTrait { UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { return false; } }\n';
  const mod = ruled(modOf(`${parent}class UA : UP {}`), 'CanBeGained', 'tactics > 2');
  const holds = (name) => runMethod(mod, name, 'CanBeGained', { character: person({ Tactics: 3 }) }).value;
  expect([holds('UP'), holds('UA')]).toEqual([false, true]);
});

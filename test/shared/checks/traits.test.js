import { describe, expect, test } from 'vitest';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { edited, modOf, scriptPath } from '../mods.js';

const rule = (method, text) => ({ kind: 'set-rule', class: 'UBold', method, rule: text });
const found = (mod, wanted) => runChecks(mod).filter(({ code }) => code === wanted);

function flicker(members, gain, loss, ...more) {
  const mod = modOf(`class UBold : UTrait { default bCanBeGained = true; ${members} }`);
  const problems = found(
    edited(mod, rule('CanBeGained', gain), rule('CanBeLost', loss), ...more),
    'trait-flicker',
  );
  return problems[0]?.message.replace(/ gains Bold.*/, '');
}

describe('trait-flicker', () => {
  test('shows the one character between two rules', () => {
    expect(
      flicker('default Tactics = 8;', 'tactics > 60 and (cunning > 50 or authority > 70)', 'tactics < 70'),
    ).toBe('Someone with Tactics 61 (69 with the trait), Cunning 51, Authority 50');
  });

  test('counts the trait’s own bonus as a gap', () => {
    expect(flicker('default Tactics = 10;', 'tactics > 60', 'tactics < 70')).toBeUndefined();
  });

  test('counts what Apply does', () => {
    expect(flicker('', 'fame > 100', 'fame < 90')).toBeUndefined();
    expect(flicker('', 'fame > 100', 'fame < 90', rule('Apply', 'fame -50'))).toBe(
      'Someone with Fame 101 (51 with the trait)',
    );
  });

  test('leaves a loss by chance alone, but not a gain by chance', () => {
    expect(flicker('', 'tactics > 60', 'chance(1%)')).toBeUndefined();
    expect(flicker('', 'tactics > 60 and chance(1%)', 'tactics < 70')).toBe('Someone with Tactics 61');
  });

  test('follows the assumption about getters', () => {
    const text = '{ "version": 1, "assumptions": { "gettersIncludeBonuses": false }, "characters": [] }';
    const plain = { kind: 'write-file', file: 'Studio/cast.json', text };
    expect(flicker('default Tactics = 10;', 'tactics > 60', 'tactics < 70', plain)).toBe(
      'Someone with Tactics 61',
    );
  });

  test('runs a rule that is code', () => {
    const body =
      'for (int I = 0; I < 1; I++) { if (Character.Stats.GetTactics() < 70) return true; } return false;';
    const code = { kind: 'set-method', class: 'UBold', method: 'CanBeLost', body };
    expect(flicker('', 'tactics > 60', 'false', code)).toBe('Someone with Tactics 61');
  });
});

test('being ruled out or asked after does not give a trait', () => {
  const mod = modOf(
    'class UBold : UTrait { UBold() { ConflictingTraits.Add(UMeek::StaticClass()); } }\nclass UMeek : UTrait {}',
  );
  const problems = found(edited(mod, rule('CanBeGained', 'has_trait(Meek)')), 'trait-unobtainable');
  expect(problems.map((problem) => problem.class)).toEqual(['UMeek']);
});

describe('calls typed by hand', () => {
  const calling = (call) =>
    edited(modOf('class UBold : UTrait {}'), {
      kind: 'set-method',
      class: 'UBold',
      method: 'CanBeLost',
      body: `return TinBridge::${call}(Character) > 60;`,
    });

  test('are offered their guard', () => {
    const [{ fix }] = found(calling('Age'), 'binding-missing');
    const mod = edited(calling('Age'), ...fix.edits);
    expect(mod.files[scriptPath].text).toContain('if (!TinBridge::bAgeBound) return false;');
    expect(found(mod, 'binding-missing')).toMatchObject([
      { message: expect.stringContaining('inactive in the game') },
    ]);
  });

  test('must be bindings', () => {
    expect(found(calling('Agee'), 'rule-invalid')).toMatchObject([
      { message: 'The bridge has no Agee. Did you mean Age?' },
    ]);
  });
});

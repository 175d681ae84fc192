import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { modOf, scriptPath, set } from '../mods.js';
import { bare, bodyOf, refusal, ruled, setRule, shown, typed } from './kit.js';

const T = 'C.Stats.GetTactics()';
const unbound = '!TinBridge::bAgeBound';

describe('a guard that was changed by hand', () => {
  const mod = typed(
    `if (${unbound})\n{\n    // Roughly.\n    return ${T} > 90;\n}\nreturn TinBridge::Age(C) > 5;`,
  );

  test('keeps its result and its comments through an edit', () => {
    expect(bodyOf(ruled(mod, 'CanBeGained', 'age > 5 and fame > 1'))).toBe(
      `if (${unbound} || !TinBridge::bFameBound) return ${T} > 90;\n// Roughly.\nreturn TinBridge::Age(C) > 5 && TinBridge::Fame(C) > 1.0f;`,
    );
  });

  test('goes with a warning once no word needs it', () => {
    const after = applyEdits(mod, [setRule('CanBeGained', 'tactics > 6')]);
    expect([bodyOf(after.mod), after.warnings]).toEqual([
      `// Roughly.\nreturn ${T} > 6.0f;`,
      [expect.stringContaining(`return ${T} > 90;`)],
    ]);
  });
});

test('a guard of any length is read', () => {
  const guard = `if (${Array(20_000).fill(unbound).join('||')}) return false;`;
  expect(shown(typed(`${guard}\nreturn true;`))).toBe('true');
});

test.each([
  `if (${T} > 5) return true;\nreturn ${T} < 1;\nPrint("old");`,
  `if (${T} > 5) { return true; Print("old"); }\nreturn false;`,
  `if (${T} > 5) return true; else return false;\nPrint("old");`,
])('script that is never reached is not dropped unasked: %j', (body) => {
  expect(refusal(typed(body), 'CanBeGained', 'cunning > 1 and tactics > 5')).toMatchObject({
    code: 'would-replace',
    message: expect.stringContaining('Print("old"); is never reached'),
  });
});

test('a local called Level is not the building’s level', () => {
  const method = (name, sign) =>
    `UFUNCTION(BlueprintOverride) void ${name}(APopulationCentre T) { float Level = 2; T.Modifiers.FoodProduction ${sign}= Level * 0.1; }`;
  const mod = modOf(`class UA : UBuilding {\n${method('OnAdd', '+')}\n${method('OnRemove', '-')}\n}`);
  expect(shown(mod, 'OnAdd')).toBe('food_production +20%');
});

test('the button’s local takes a name that is free', () => {
  const method = 'GetBuildButtonInfo';
  const mod = typed('int Info = 5;\nFBuildButtonInfo B;\nreturn B;', method);
  expect(bodyOf(ruled(mod, method, 'hide if level > 2'), method)).toMatch(
    /^int Info = 5;\nFBuildButtonInfo ButtonInfo;/,
  );
});

describe('a child that overrides its parent’s rule', () => {
  const parent = `const float Limit = 70; class UP : UTrait {
UFUNCTION(BlueprintOverride) bool CanBeGained(UPerson C) const { return ${T} > Limit && ${T} < 99; } }`;

  test.each([
    ['keeps a constant that it sees', `${parent}\nclass UA : UP\n{\n}\n`, 'Limit'],
    ['has the value of one that it does not', `namespace N { ${parent} }\nclass UA : N::UP\n{\n}\n`, '70.0'],
    ['has the value of one that it hides', `${parent}\nclass UA : UP\n{\n    float Limit = 5;\n}\n`, '70.0'],
  ])('%s', (_title, script, limit) => {
    const mod = modOf(script);
    const after = ruled(mod, 'CanBeGained', 'tactics > 70 and tactics < 90');
    expect([shown(after), bodyOf(after)]).toEqual([
      'tactics > 70 and tactics < 90',
      expect.stringContaining(`> ${limit}`),
    ]);
    expect(ruled(mod, 'CanBeGained', 'tactics > 70 and tactics < 99')).toBe(mod);
  });
});

describe('Studio/settings.json', () => {
  const [settings, bridge] = ['Studio/settings.json', 'Script/Generated/Bridge.as'];

  test('with a new prefix leaves the bridge to the script that calls it', () => {
    const { files } = ruled(bare('UTrait'), 'CanBeGained', 'age > 30');
    const mod = modOf({
      [scriptPath]: files[scriptPath].text,
      [bridge]: files[bridge].text,
      [settings]: '{ "version": 1, "prefix": "Other" }',
    });
    const after = applyEdits(mod, [set('UA', 'Tactics', 3)]).mod;
    expect([after.files[bridge]?.text, shown(after)]).toEqual([files[bridge].text, 'age > 30']);
  });

  test('that cannot be read is named when a prefix is needed', () => {
    const mod = modOf({ [scriptPath]: 'class UA : UTrait\n{\n}\n', [settings]: '{ "prefix": "Other", }' });
    expect(applyEdits(mod, [setRule('CanBeGained', 'age > 30')]).warnings).toEqual([
      expect.stringMatching(
        /^Studio\/settings\.json cannot be read at line 1, so the prefix is taken to be Tin\./,
      ),
    ]);
  });
});

import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { edited, lines, modOf, refusalOf, scriptPath, set, textAfter, unset } from '../mods.js';

const trait = (...members) =>
  lines('class UA : UTrait', '{', ...members.map((member) => member && `    ${member}`), '}');
const expression = (path, code) => ({ kind: 'set-expression', class: 'UA', path, code });

describe('a value that is set changes in place, as it was written', () => {
  test.each([
    ['default Tactics = 10.0f; // why', 'Tactics', 12, 'default Tactics = 12.0f; // why'],
    ['default Tactics=10;', 'Tactics', -3, 'default Tactics=-3;'],
    ['default Tactics = -1.5;', 'Tactics', 0.35, 'default Tactics = 0.35;'],
    ['default Tactics = 1; default Cunning = 2;', 'Cunning', 3, 'default Tactics = 1; default Cunning = 3;'],
    ['default Tactics = 1; default Tactics = 2;', 'Tactics', 3, 'default Tactics = 1; default Tactics = 3;'],
    [
      'UA() { this.SortOrder = /* a */ 30 * 6 /* b */; }',
      'SortOrder',
      5,
      'UA() { this.SortOrder = /* a */ 5 /* b */; }',
    ],
    ['default IconKey = n"Old";', 'IconKey', 'New', 'default IconKey = n"New";'],
    [
      'default TraitName = FText::FromString( "Old" );',
      'TraitName',
      'a "b"',
      'default TraitName = FText::FromString( "a \\"b\\"" );',
    ],
    [
      'default TraitName = Localization::GetText("M", "K");',
      'TraitName',
      'Inline',
      'default TraitName = FText::FromString("Inline");',
    ],
    [
      'default TraitName = Localization::GetText("M",  "K");',
      'TraitName',
      { ns: 'M', key: 'L' },
      'default TraitName = Localization::GetText("M",  "L");',
    ],
    [
      'default GainedEvent.Title = FText::FromString("a");',
      'GainedEvent.Title',
      'b',
      'default GainedEvent.Title = FText::FromString("b");',
    ],
    ['UA() { Tactics = Cunning = 5; }', 'Tactics', 6, 'UA() { Cunning = 5; Tactics = 6; }'],
    ['UA() { Tactics = Cunning = 5; }', 'Cunning', 6, 'UA() { Cunning = 6; Tactics = 5; }'],
  ])('%s', (before, path, value, after) => {
    expect(textAfter(trait(before), set('UA', path, value))).toBe(trait(after));
  });

  test('a colour keeps the channels that stay', () => {
    const faith = (colour) =>
      `const float Half = 0.5; class UA : UReligion { default Colour = FLinearColor(${colour}); }`;
    expect(textAfter(faith('Half, .1f, 0'), set('UA', 'Colour', [0.5, 0.2, 0, 1]))).toBe(
      faith('Half, 0.2f, 0'),
    );
  });

  test('the use of a constant is replaced, never the constant', () => {
    const text = (value) =>
      `const int Step = 5;\n${trait(`default Tactics = ${value};`, 'default Cunning = Step;')}`;
    expect(textAfter(text('Step'), set('UA', 'Tactics', 6))).toBe(text('6.0f'));
  });

  test('a comment inside the expression that goes is kept', () => {
    const after = textAfter(
      trait('default SortOrder = 30 /* days */ * // months', '    6;'),
      set('UA', 'SortOrder', 5),
    );
    expect(after).toContain('/* days */');
    expect(after).toContain('// months');
    expect(modOf(after).find('UA').values.SortOrder).toBe(5);
  });
});

test('setting an equal value writes nothing', () => {
  const mod = modOf(trait('default SortOrder = 30 * 6;', 'default Probability = 0.0004f;'));
  expect(
    edited(mod, set('UA', 'SortOrder', 180), set('UA', 'Probability', 0.0004), set('UA', 'Tactics', 0)),
  ).toBe(mod);
});

describe('a new statement follows the file', () => {
  test('in its indent and line ends, beside its neighbour in the form', () => {
    const text = (added) =>
      `class UA : UTrait {\n\tdefault Tactics = 1.0; // one\r\n${added}\tdefault Probability = 0.5;\n}`;
    expect(textAfter(text(''), set('UA', 'Cunning', 2))).toBe(text('\tdefault Cunning = 2.0;\r\n'));
  });

  test('in the constructor, where the class keeps its values there', () => {
    expect(textAfter(trait('UA()', '{', '    Tactics = 1;', '}'), set('UA', 'Cunning', 2))).toBe(
      trait('UA()', '{', '    Tactics = 1;', '    Cunning = 2;', '}'),
    );
  });

  test('in a class on one line', () => {
    expect(textAfter('class UA : UTrait { default Tactics = 1; }', set('UA', 'Cunning', 2))).toBe(
      'class UA : UTrait { default Tactics = 1; default Cunning = 2; }',
    );
  });

  test('in an empty class', () => {
    expect(textAfter('class UA : UTrait {}', set('UA', 'bCanBeGained', true))).toBe(
      'class UA : UTrait {\n    default bCanBeGained = true;\n}',
    );
  });

  test('with escapes, where the encoding cannot hold the text', () => {
    const { files } = edited(modOf(trait(), 'windows-1252'), set('UA', 'TraitName', '草'));
    expect(files[scriptPath]).toEqual({
      encoding: 'windows-1252',
      text: trait('default TraitName = FText::FromString("\\u8349");'),
    });
  });
});

describe('an inherited value', () => {
  const parent = 'class UP : UTrait { UP() { Tactics = 1; } default Cunning = 1; }\n';
  const heir = (...members) => parent + trait(...members).replace('UTrait', 'UP');

  test('is overridden in the child, in the form that the parent used', () => {
    expect(textAfter(heir(), set('UA', 'Cunning', 2))).toBe(heir('default Cunning = 2.0f;'));
    expect(textAfter(heir(), set('UA', 'Tactics', 2))).toBe(heir('UA()', '{', '    Tactics = 2.0f;', '}'));
  });

  test('comes back when the override is unset', () => {
    expect(textAfter(heir('default Cunning = 2;'), unset('UA', 'Cunning'))).toBe(heir());
  });

  test('is reported as moved when the parent changes', () => {
    expect(applyEdits(modOf(heir()), [set('UP', 'Cunning', 4)]).moved).toEqual([
      { class: 'UA', path: 'Cunning', from: 1, to: 4 },
    ]);
  });
});

test('a value set both in the constructor and by default is changed in both, with a warning', () => {
  const { mod, warnings } = applyEdits(modOf(trait('default Tactics = 1;', 'UA() { Tactics = 2; }')), [
    set('UA', 'Tactics', 3),
  ]);
  expect(mod.files[scriptPath].text).toBe(trait('default Tactics = 3;', 'UA() { Tactics = 3; }'));
  expect(warnings).toEqual([expect.stringMatching(/both were changed/)]);
});

test('a value derived from the edited one is reported', () => {
  const { moved } = applyEdits(modOf(trait('UA() { Tactics = 1; Cunning = Tactics * 2; }')), [
    set('UA', 'Tactics', 3),
  ]);
  expect(moved).toEqual([{ class: 'UA', path: 'Cunning', from: 2, to: 6 }]);
});

describe('where no single statement decides', () => {
  const loop = ['UA()', '{', '    for (int i = 0; i < 3; i++) Tactics += 2;'];

  test('the edit is refused with the lines, and a final assignment is offered', () => {
    const refusal = refusalOf(trait(...loop, '}'), set('UA', 'Tactics', 1));
    expect(refusal).toMatchObject({ code: 'no-single-statement', lines: [{ line: 5 }] });
    expect(textAfter(trait(...loop, '}'), refusal.offer)).toBe(trait(...loop, '    Tactics = 1.0f;', '}'));
  });

  test('it cannot be unset either', () => {
    expect(refusalOf(trait(...loop, '}'), unset('UA', 'Tactics')).code).toBe('no-single-statement');
  });

  test('a constructor that returns early gets a default', () => {
    const text = trait('UA() { if (true) { Tactics = 1; return; } Cunning = 1; }');
    expect(textAfter(text, set('UA', 'Tactics', 2, { final: true }))).toContain('default Tactics = 2');
  });
});

describe('unset', () => {
  test.each([
    [['default Tactics = 1;', 'default Cunning = 2;'], ['default Cunning = 2;']],
    [['default Tactics = 1; default Cunning = 2;'], ['default Cunning = 2;']],
    [['default Cunning = 2; default Tactics = 1;'], ['default Cunning = 2;']],
    [['default Tactics = 1; // why'], ['// why']],
    [['default Tactics = 1;', 'UA() { Tactics = 2; Tactics += 1; }'], ['UA() { }']],
    [['UA() { Tactics = Cunning = 5; }'], ['UA() { Cunning = 5; }']],
  ])('%j', (before, after) => {
    expect(textAfter(trait(...before), unset('UA', 'Tactics'))).toBe(trait(...after));
  });
});

test('a struct is set field by field, and the fields left out are emptied', () => {
  const before = trait(
    'default GainedEvent.Title = FText::FromString("a");',
    'default GainedEvent.Option = FText::FromString("c");',
  );
  expect(textAfter(before, set('UA', 'GainedEvent', { Title: 'a', Message: 'b' }))).toBe(
    trait(
      'default GainedEvent.Title = FText::FromString("a");',
      'default GainedEvent.Message = FText::FromString("b");',
    ),
  );
  expect(textAfter(before, unset('UA', 'GainedEvent'))).toBe(trait());
});

test('an expression is written as typed', () => {
  expect(textAfter(trait('default SortOrder = 1;'), expression('SortOrder', '30 * 6'))).toBe(
    trait('default SortOrder = 30 * 6;'),
  );
});

describe('a refusal names the place and the cause', () => {
  test.each([
    [set('UA', 'SortOrder', 2.5), 'prop-type', 3, /whole number, not 2.5/],
    [set('UA', 'SortOrder', 2 ** 31), 'prop-type', 3, /2147483647/],
    [set('UA', 'Tactics', Infinity), 'prop-type', 1, /finite/],
    [set('UA', 'Tactics', '5'), 'prop-type', 1, /not "5"/],
    [set('UA', 'TraitName', '\ud83d'), 'prop-type', 1, /half of a character/],
    [set('UA', 'ConflictingTraits', ['UChargeAction']), 'prop-type', 1, /not a UTrait/],
    [set('UA', 'ConflictingTraits', ['U); Tactics = (1']), 'prop-type', 1, /class name/],
    [set('UA', 'ConflictingTraits', ['FString']), 'prop-type', 1, /not a UTrait/],
    [set('UA', 'TraitDataClass', 'UPerson'), 'prop-type', 1, /not a UTraitData/],
    [set('UA', 'Tactcs', 1), 'prop-unknown', 1, /Did you mean Tactics/],
    [set('UA', 'constructor', 1), 'prop-unknown', 1, /no known property/],
    [expression('SortOrder', '1; default Tactics = 2'), 'syntax', 3, /one expression/],
    [expression('SortOrder', 'Missing * 2'), 'prop-type', 3, /Missing is not in the mod/],
    [expression('SortOrder', '2.5'), 'prop-type', 3, /whole numbers/],
  ])('%j', (edit, code, line, message) => {
    expect(refusalOf(trait('default SortOrder = 1;'), edit)).toMatchObject({
      code,
      file: scriptPath,
      line,
      message: expect.stringMatching(message),
    });
  });

  test('a broken class is left alone, while its neighbour can be edited', () => {
    const text = `${trait('default Tactics = ;')}class UB : UTrait { default Tactics = 1; }`;
    expect(refusalOf(text, set('UA', 'Cunning', 1))).toMatchObject({ code: 'class-broken', line: 3 });
    expect(textAfter(text, set('UB', 'Tactics', 2))).toBe(text.replace('= 1', '= 2'));
  });
});

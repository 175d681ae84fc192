import { describe, expect, test } from 'vitest';
import { edited, lines, modOf, refusalOf, set, textAfter, unset } from '../mods.js';

const filled =
  (base) =>
  (...statements) =>
    lines(
      `class UA : ${base}`,
      '{',
      '    UA()',
      '    {',
      ...statements.map((statement) => `        ${statement}`),
      '    }',
      '}',
    );
const faith = filled('UReligion');
const building = filled('UBuilding');
const event = filled('UScriptedEvent');

describe('a list', () => {
  const [a, b, c] = ['Relics.Add("A"); // first', 'Relics.Add( "B" );', 'Relics.Add("C");'];

  test.each([
    [
      ['A', 'B', 'C'],
      [a, b, c],
    ],
    [
      ['C', 'A', 'B'],
      [c, a, b],
    ],
    [
      ['A', 'C', 'B'],
      [a, c, b],
    ],
    [
      ['A', 'X'],
      [a, 'Relics.Add( "X" );'],
    ],
    [
      ['B', 'A'],
      [b, a],
    ],
    [['A'], [a]],
    [['B'], ['// first', b]],
  ])('of A and B becomes %j by touching only what differs', (value, statements) => {
    expect(textAfter(faith(a, b), set('UA', 'Relics', value))).toBe(faith(...statements));
  });

  test('that is reversed keeps each comment with its entry', () => {
    expect(textAfter(faith(a, b, `${c} // last`), set('UA', 'Relics', ['C', 'B', 'A']))).toBe(
      faith(`${c} // last`, b, a),
    );
  });

  test('gets a constructor where there is none', () => {
    expect(textAfter(lines('class UA : UReligion', '{', '}'), set('UA', 'Relics', ['C']))).toBe(faith(c));
  });

  test('that is filled by default goes on that way', () => {
    const text = (...added) =>
      lines('class UA : UReligion', '{', '    default Relics.Add("A");', ...added, '}');
    expect(textAfter(text(), set('UA', 'Relics', ['A', 'C']))).toBe(text(`    default ${c}`));
  });

  test('that a loop fills can be added to, but its entries are not guessed at', () => {
    const loop = 'for (int i = 1; i < 3; i++) Relics.Add("R" + i);';
    expect(textAfter(faith(loop), set('UA', 'Relics', ['R1', 'R2', 'C']))).toBe(faith(loop, c));
    const refusal = refusalOf(faith(loop), set('UA', 'Relics', ['R2']));
    expect(refusal).toMatchObject({ code: 'no-single-statement', lines: [{ code: loop }] });
    expect(textAfter(faith(loop), refusal.offer)).toBe(faith(loop, 'Relics.Empty();', 'Relics.Add("R2");'));
  });

  test("loses a parent's entry only by the offered override", () => {
    const text = `${faith(a, b)}class UHeir : UA {}`;
    const { code, offer } = refusalOf(text, set('UHeir', 'Relics', ['B']));
    const mod = edited(modOf(text), offer);
    expect([code, mod.find('UA').values.Relics, mod.find('UHeir').values.Relics]).toEqual([
      'no-single-statement',
      ['A', 'B'],
      ['B'],
    ]);
  });

  test('is unset whole', () => {
    expect(textAfter(faith('Relics.Empty();', b, c, 'IconKey = "k";'), unset('UA', 'Relics'))).toBe(
      faith('IconKey = "k";'),
    );
  });
});

describe('a map', () => {
  const [wood, iron] = ['ResourceCost.Add(n"Wood", 5 * 5);', 'ResourceCost.Add(n"Iron", 10.0f); // ore'];

  test.each([
    [{ Wood: 25, Iron: 12 }, [wood, 'ResourceCost.Add(n"Iron", 12.0f); // ore']],
    [{ Stone: 25, Iron: 10 }, ['ResourceCost.Add(n"Stone", 5 * 5);', iron]],
    [{ Iron: 10 }, [iron]],
    [{ Wood: 25, Iron: 10, Horses: 1 }, [wood, iron, 'ResourceCost.Add(n"Horses", 1.0f);']],
  ])('becomes %j', (value, statements) => {
    expect(textAfter(building(wood, iron), set('UA', 'ResourceCost', value))).toBe(building(...statements));
  });

  test('with a key added twice changes the one that counts, and loses both', () => {
    const twice = (last) => building('ResourceCost.Add(n"Wood", 1);', `ResourceCost.Add(n"Wood", ${last});`);
    expect(textAfter(twice(2), set('UA', 'ResourceCost', { Wood: 3 }))).toBe(twice(3));
    expect(textAfter(twice(2), set('UA', 'ResourceCost', {}))).toBe(building());
  });

  test('refuses keys that differ only by case', () => {
    expect(refusalOf(building(), set('UA', 'ResourceCost', { Wood: 1, wood: 2 })).message).toMatch(
      /"wood" is there twice/,
    );
  });
});

test('a set in another order is the same set', () => {
  const text = building('AvailableToCultureGroups.Add(n"A");', 'AvailableToCultureGroups.Add(n"B");');
  expect(textAfter(text, set('UA', 'AvailableToCultureGroups', ['B', 'A']))).toBe(text);
});

describe('a list of structs', () => {
  const slot = (local, name) => [
    `FContextSlot ${local};`,
    `${local}.SlotName = n"${name}";`,
    `${local}.SlotType = EContextSlotType::FactionLeader;`,
    `RequiredSlots.Add(${local});`,
  ];
  const slots = (...names) =>
    set(
      'UA',
      'RequiredSlots',
      names.map((SlotName) => ({ SlotName, SlotType: 'FactionLeader' })),
    );

  test('adds, changes and removes an entry with the local that fills it', () => {
    expect(textAfter(event(...slot('Slot', 'King')), slots('King', 'Foe'))).toBe(
      event(...slot('Slot', 'King'), ...slot('Slot2', 'Foe')),
    );
    expect(textAfter(event(...slot('Mine', 'King')), slots('Queen'))).toBe(event(...slot('Mine', 'Queen')));
    expect(textAfter(event(...slot('One', 'King'), ...slot('Two', 'Foe')), slots('Foe'))).toBe(
      event(...slot('Two', 'Foe')),
    );
  });

  test('moves an entry with the members that no form shows', () => {
    const [king, foe] = [slot('One', 'King').toSpliced(1, 0, 'One.bOptional = true;'), slot('Two', 'Foe')];
    expect(textAfter(event(...king, ...foe), slots('Foe', 'King'))).toBe(event(...foe, ...king));
  });

  test('leaves as other code only what its field does not show', () => {
    const { keptCode } = modOf(event(...slot('One', 'King').toSpliced(1, 0, 'One.bOptional = true;'))).find(
      'UA',
    );
    expect(keptCode.map(({ code }) => code)).toEqual(['One.bOptional = true;']);
  });

  test('copes with one local that is filled and added twice', () => {
    const text = event(...slot('Slot', 'King'), 'Slot.SlotName = n"Foe";', 'RequiredSlots.Add(Slot);');
    const { RequiredSlots } = edited(modOf(text), slots('Foe')).find('UA').values;
    expect(RequiredSlots).toEqual([{ SlotName: 'Foe', SlotType: 'FactionLeader', DependsOn: '' }]);
  });
});

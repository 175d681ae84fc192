import { describe, expect, test } from 'vitest';
import { pasteIntoList, pasteIntoMap } from '../../../../renderer/fields/text/pasted-entries.ts';
import { matching, suggestionsFor } from '../../../../renderer/fields/text/suggestions.ts';
import { profile } from '../../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../../shared/mod/read-mod.ts';

const text = `
class UBold : UTrait { default TraitName = FText::FromString("Bold as Brass"); }
class UMeek : UTrait {}
class UMint : UBuilding { UMint() { ResourceCost.Add(n"Electrum", 2); ResourceCost.Add(n"iron", 1); } }
class UHill : UCulture { default Group = n"Uplanders"; }
class UCult : UReligion { default ReligionGroup = n"Chthonic"; }
`;
const mod = readMod({ 'Script/All.as': { text, encoding: 'utf-8' } }, profile);
const declared = (id, name) => profile.contentTypes.find((type) => type.id === id).properties[name];

describe('pasting into a list', () => {
  test('lines and cells are entries, and stay text', () => {
    expect(
      pasteIntoList(mod, declared('religion', 'Relics'), ['Old'], '007\r\n=1+1\t Pearl, black \n\n007\t\t\n'),
    ).toEqual({
      value: ['Old', '007', '=1+1', 'Pearl, black', '007'],
    });
  });

  test('a set takes no repeat, whatever its case', () => {
    const groups = declared('building', 'AvailableToCultureGroups');
    expect(pasteIntoList(mod, groups, ['Rephsian'], 'rephsian\nSvaranic\nSvaranic')).toEqual({
      value: ['Rephsian', 'Svaranic'],
    });
  });

  test('classes are taken by name, by display name or as script', () => {
    const conflicts = declared('trait', 'ConflictingTraits');
    expect(pasteIntoList(mod, conflicts, [], 'bold as brass\nUMeek::StaticClass()\nUOthers')).toEqual({
      value: ['UBold', 'UMeek', 'UOthers'],
    });
    expect(pasteIntoList(mod, conflicts, [], 'UMeek\n\nno such one').fault).toMatch(
      /Row 3 \(no such one\): No class/,
    );
  });

  test('a struct takes a column for each member', () => {
    expect(
      pasteIntoList(mod, declared('event', 'RequiredSlots'), [], 'Ruler\tfactionleader\nHeir\tHeirOf\tRuler'),
    ).toEqual({
      value: [
        { SlotName: 'Ruler', SlotType: 'FactionLeader', DependsOn: '' },
        { SlotName: 'Heir', SlotType: 'HeirOf', DependsOn: 'Ruler' },
      ],
    });
  });
});

describe('pasting into a map', () => {
  const cost = declared('building', 'ResourceCost');

  test.each(['Iron\t12,5\t', 'Iron: 12.5', 'Iron = 12.5', 'Iron;12,5', 'Iron 12.5', 'Iron, 12.5'])(
    '%j',
    (row) => {
      expect(pasteIntoMap(mod, cost, {}, row)).toEqual({ value: { Iron: 12.5 } });
    },
  );

  test('a present key keeps its place and spelling, and any name is a key', () => {
    const { value } = pasteIntoMap(mod, cost, { Wood: 1, Iron: 2 }, 'wood: 5\n__proto__: 3');
    expect(Object.entries(value)).toEqual([
      ['Wood', 5],
      ['Iron', 2],
      ['__proto__', 3],
    ]);
  });

  test('an enum key may have its scope', () => {
    expect(pasteIntoMap(mod, declared('disease', 'SeasonalMultipliers'), {}, 'ESeason::Winter: 0,5')).toEqual(
      { value: { Winter: 0.5 } },
    );
  });

  test.each([
    ['Wood: 1\nIron: lots', /Row 2 \(Iron: lots\): lots is not a number/],
    ['Wood', /Row 1 .* one name and one value/],
    ['Wood\t1\t2', /Row 1 .* one name and one value/],
    ['Wood: 1,000', /could mean 1000 or 1/],
    ['Wood: 1\nwood: 2', /Row 2 .* Row 1 already gives/],
  ])('%j names its bad row', (rows, cause) => {
    expect(pasteIntoMap(mod, cost, {}, rows)).toEqual({ fault: expect.stringMatching(cause) });
  });
});

describe('suggestions', () => {
  const values = (field, owner) => suggestionsFor(mod, field, owner).map(({ value }) => value);

  test('a resource used by a building is offered to a unit, once, with its source', () => {
    const offered = suggestionsFor(mod, declared('unit', 'ResourceUsage').key, undefined);
    expect(offered[0]).toMatchObject({ value: 'Electrum', source: 'this mod' });
    expect(offered.filter(({ value }) => /^iron$/i.test(value))).toMatchObject([
      { value: 'Iron', source: 'documented' },
    ]);
  });

  test('culture groups and religion groups are kept apart', () => {
    const groups = values(declared('building', 'AvailableToCultureGroups').of);
    expect(groups).toContain('Uplanders');
    expect(groups).not.toContain('Chthonic');
  });

  test('a class is not offered to itself, and is found by its display name', () => {
    const trait = declared('trait', 'ConflictingTraits').of;
    expect(values(trait, 'UMeek')).not.toContain('UMeek');
    expect(matching(suggestionsFor(mod, trait, 'UMeek'), 'BRASS')).toMatchObject([{ value: 'UBold' }]);
  });
});

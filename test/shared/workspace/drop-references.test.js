import { expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { usesOf } from '../../../shared/mod/uses/find-uses.ts';
import { dropReferences } from '../../../shared/workspace/drop-references.ts';
import { sources } from './memory-host.js';

function dropped(script, name) {
  const mod = readMod(sources({ 'Script/All.as': script }), profile);
  return applyEdits(mod, dropReferences(mod, name).edits).mod;
}

test('a class leaves the lists of parents and children, and the other entries stay', () => {
  const add = (name) => `  default ConflictingTraits.Add(${name}::StaticClass());\n`;
  const script = (gone) =>
    `class UChild : UParent\n{\n${gone}${add('UKept')}}\nclass UParent : UTrait\n{\n${add('UTimid')}${gone}}\n` +
    'class UGone : UTrait {}\nclass UKept : UTrait {}\n';
  expect(dropped(script(add('UGone')), 'UGone').files['Script/All.as'].text).toBe(script(''));
});

test('a class field is emptied, without letting a parent’s value through', () => {
  const mod = dropped(
    `class UHut : UBuilding { default DevelopedFrom = UGone::StaticClass(); }
class UMill : UBuilding { default DevelopedFrom = UHut::StaticClass(); }
class UMillToo : UMill { default DevelopedFrom = UGone::StaticClass(); }
class UGone : UBuilding {}
class UHeir : UGone {}`,
    'UGone',
  );
  expect(mod.find('UHut').properties.DevelopedFrom.origin).toBe('default');
  expect(mod.find('UMillToo').values.DevelopedFrom).toBeNull();
  expect(usesOf(mod, 'UGone').map((use) => use.class)).toEqual(['UHeir']);
});

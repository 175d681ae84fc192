import { expect, test } from 'vitest';
import { changesOfSet } from '../../../shared/mod/bridge/set-changes.ts';
import { inactiveBindings, usesOfWords } from '../../../shared/mod/bridge/word-uses.ts';
import { builtInWords } from '../../../shared/rules/vocabulary.ts';
import { edited, scriptPath } from '../mods.js';
import { bare, ruled, typed } from './kit.js';

const bind = (name, code) => ({ kind: 'set-binding', name, code });

test('each missing binding names the methods that it keeps inactive, inherited ones too', () => {
  const helper = 'class UB : UA {}\nfloat Renown(UPerson P) { return TinBridge::Fame(P); }';
  const mod = ruled(
    ruled(bare('UTrait', helper), 'CanBeGained', 'age > 3 and honour > 0'),
    'CanBeLost',
    'tactics < 1',
  );
  const place = { method: 'CanBeGained', file: scriptPath, line: mod.find('UA').methods.CanBeGained.line };
  expect(inactiveBindings(edited(mod, bind('Honour', 'Character.Honour')))).toEqual([
    { binding: 'Age', events: [], methods: ['UA', 'UB'].map((name) => ({ class: name, ...place })) },
    { binding: 'Fame', events: [], methods: [] },
  ]);
});

test('a binding that a hand-edited bridge never got is still missing', () => {
  const aged = ruled(bare('UTrait'), 'CanBeGained', 'age > 3');
  const file = 'Script/Generated/Bridge.as';
  const touched = edited(aged, { kind: 'write-file', file, text: `${aged.files[file].text}// Mine\n` });
  const bound = edited(touched, bind('Age', 'Character.Years'));
  expect(inactiveBindings(bound)).toMatchObject([{ binding: 'Age', methods: [{ method: 'CanBeGained' }] }]);
  expect(inactiveBindings(edited(bound, { kind: 'regenerate' }))).toEqual([]);
});

test('a word is found in hand-written script, but not in a comment, a text or a longer name', () => {
  const mod = typed(`// C.Stats.GetLoyalty()
FString Note = "C.Stats.GetCunning()";
int Level = Math::MaxOut;
for (int I = 0; I < 2; I++) if (C . Stats.GetTactics( ) > Math::Abs(I)) return true;
return false;`);
  expect([...usesOfWords(mod, builtInWords).keys()]).toEqual(['tactics', 'abs']);
  const building = typed(
    'FBuildButtonInfo Info;\nInfo.bEnabled = Town.Population > Level;\nreturn Info;',
    'GetBuildButtonInfo',
  );
  expect([...usesOfWords(building, builtInWords).keys()]).toEqual(['population', 'level']);
});

test('a set says what it would add and overwrite, and what of it cannot be used', () => {
  const mod = edited(
    bare('UTrait'),
    bind('Age', 'Character.Years'),
    bind('Fame', 'Character.Fame'),
    bind('Day', '1'),
  );
  const set = {
    Age: 'Character.Age',
    Fame: ' Character.Fame',
    Faction: 'URealm',
    Sex: '1 +',
    Later: '1',
    Day: '',
  };
  expect(changesOfSet(mod, set)).toMatchObject([
    { name: 'Age', kind: 'overwrites', old: 'Character.Years', code: 'Character.Age' },
    { name: 'Fame', kind: 'same' },
    { name: 'Faction', kind: 'adds' },
    { name: 'Sex', kind: 'unusable', why: expect.stringContaining('Expected') },
    { name: 'Later', kind: 'unusable', why: expect.stringContaining('no such binding') },
  ]);
});

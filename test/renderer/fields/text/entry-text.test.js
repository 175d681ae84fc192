import { expect, test } from 'vitest';
import { parseEntry } from '../../../../renderer/fields/text/entry-text.ts';
import { profile } from '../../../../shared/game/fall-of-an-empire.ts';
import { readMod } from '../../../../shared/mod/read-mod.ts';

const mod = readMod({ 'Script/A.as': { text: 'class Plain : UTrait {}', encoding: 'utf-8' } }, profile);

test.each([
  ['Brave', 'UBrave'],
  ['brave', 'UBrave'],
  ['UBrave', 'UBrave'],
  ['Usurper', 'UUsurper'],
  ['Plain', 'Plain'],
  ['Brave::StaticClass()', 'Brave'],
])('the class typed as %s is %s', (typed, value) => {
  expect(parseEntry(mod, { kind: 'class', base: 'UTrait' }, typed)).toEqual({ value });
});

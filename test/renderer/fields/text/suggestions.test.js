import { expect, test } from 'vitest';
import { offersSuggestions, suggestionsFor } from '../../../../renderer/fields/text/suggestions.ts';
import { manifestFields } from '../../../../shared/game/manifest-fields.ts';
import { modOf } from '../../../shared/mods.js';

test.each(['dependencies', 'incompatible'])('the manifest’s %s offer each other mod’s id once', (key) => {
  const mod = modOf({
    'Game/Script/A.as': '',
    'Mods/Salt/mod.json': '{ "id": "salt", "name": "Salt Roads" }',
    'Mods/Salt again/mod.json': '{ "id": "salt" }',
    'Mods/Amber/mod.json': '{ "id": "amber" }',
    'Mods/Nameless/mod.json': '{}',
    'Mods/Tin/mod.json': '{ "id": "tin" }',
  });
  const entry = manifestFields[key].of;
  expect(offersSuggestions(entry)).toBe(true);
  expect(suggestionsFor(mod, entry, undefined).map(({ value, label }) => [value, label])).toEqual([
    ['amber', undefined],
    ['salt', 'Salt Roads'],
  ]);
});

import { expect, test } from 'vitest';
import { keysOf } from '../../../shared/cast/cast-schema.ts';
import { replaceMember } from '../../../shared/cast/change-world.ts';
import { defaultCast } from '../../../shared/cast/default-cast.ts';
import { characterRoster } from '../../../shared/cast/rosters.ts';
import { flawsOf } from '../../../shared/cast/world-flaws.ts';
import { builtInLexicon } from '../../../shared/rules/lexicon.ts';
import { eventMod, played, setupOf } from '../events/events.js';

const chosen = defaultCast.characters.at(-1);
const governedBy = (governor) => ({
  ...defaultCast,
  settlements: [{ name: 'Gullhaven', faction: defaultCast.factions?.[0]?.name, governor }],
});

test('a settlement’s governor is a known key, and fills an event’s slot', () => {
  const world = governedBy(chosen.name);
  expect([keysOf('settlement').includes('governor'), flawsOf(world, builtInLexicon)]).toEqual([true, []]);
  const slots = [
    { name: 'town', kind: 'settlement' },
    { name: 'lord', kind: 'character', of: 'town' },
  ];
  const mod = eventMod({ UOmen: { title: '{lord}', slots, pages: [{ id: 'start' }] } });
  expect(played(mod, [{ do: 'start', event: 'UOmen' }], setupOf({ world })).play.open.view.title).toBe(
    chosen.name,
  );
});

test('it follows a new name, and one that names nobody is flagged', () => {
  const renamed = replaceMember(governedBy(chosen.name), characterRoster, defaultCast.characters.length - 1, {
    ...chosen,
    name: 'Ada',
  });
  expect(renamed.settlements[0].governor).toBe('Ada');
  expect(flawsOf(governedBy('Nobody'), builtInLexicon)).toMatchObject([{ key: 'governor', index: 0 }]);
});

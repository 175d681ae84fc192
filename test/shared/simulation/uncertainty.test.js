import { expect, test } from 'vitest';
import { byHand, run, traitMod } from './kit.js';

const mod = traitMod({
  UOdd: { bCanBeGained: true, Cunning: 5, code: byHand('CanBeGained', 'return Character.IsOld();') },
  UAsks: { gain: 'has_trait(Odd)' },
  UAsksInTurn: { gain: 'not has_trait(Asks)' },
  URival: { gain: 'true', conflicts: ['UOdd'] },
  USly: { gain: 'cunning > 50' },
  UApart: { gain: 'tactics > 50' },
});

const sure = (options) =>
  run(mod, { size: 2, days: 1, ...options }).result.traits.flatMap(({ name, uncertain }) =>
    uncertain ? [] : name,
  );

test('a trait that hangs on an unknown one is uncertain too', () => {
  expect(sure({})).toEqual(['UApart']);
  expect(sure({ conflict: 'nothing', world: { assumptions: { gettersIncludeBonuses: false } } })).toEqual([
    'UApart',
    'URival',
    'USly',
  ]);
});

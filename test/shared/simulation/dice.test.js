import { expect, test } from 'vitest';
import { keyWith, nextBelow, tickDie } from '../../../shared/simulation/dice.ts';

const keys = Array.from({ length: 400 }, (_, i) => keyWith(7, i));
const rolls = keys.map((key) => Array.from({ length: 512 }, (_, tick) => tickDie(key, tick)));

/** In standard deviations. */
const surprise = (hits, tries, odds) => Math.abs(hits - tries * odds) / Math.sqrt(tries * odds * (1 - odds));

test.each([0.001, 0.02, 0.3, 0.9])(
  'odds of %s come up as often as they should, whatever came before',
  (odds) => {
    const all = rolls.flat();
    expect(surprise(all.filter((roll) => roll < odds).length, all.length, odds)).toBeLessThan(4);
    const afterHit = all.filter((_, i) => all[i - 1] < odds);
    expect(surprise(afterHit.filter((roll) => roll < odds).length, afterHit.length, odds)).toBeLessThan(4);
  },
);

test('no tick that succeeds is passed over, and few that fail are stopped at', () => {
  for (const odds of [0.0005, 0.01, 0.5]) {
    keys.forEach((key, i) => {
      const first = rolls[i].findIndex((roll, tick) => tick >= i && roll < odds);
      if (first >= 0) expect(nextBelow(key, i, odds)).toBe(first);
      else expect(nextBelow(key, i, odds)).toBeGreaterThanOrEqual(512);
    });
  }
});

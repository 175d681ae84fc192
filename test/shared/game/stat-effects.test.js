import { expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { effectSize, statEffects } from '../../../shared/game/stat-effects.ts';

const effectsOf = (stat) => statEffects.filter((effect) => effect.stat === stat);

test('every stat of the profile has an effect, and every effect a stat', () => {
  expect(new Set(statEffects.map(({ stat }) => stat))).toEqual(
    new Set(profile.stats.map(({ name }) => name)),
  );
});

test.each([
  ['Tactics', 0, [0, 0]],
  ['Tactics', 12.4, [25, 2.5]],
  ['Tactics', -5, [-10, -1]],
  ['Authority', 15, [7, -4.5]],
  ['Authority', -7, [0, 2.1]],
  ['Cunning', 9, [4.5, -0.09]],
  ['Cunning', 0.1, [0.1, 0]],
  ['Loyalty', -4, [-12]],
  ['Governance', 10, [5, -0.15, 2]],
  ['Governance', 63, [15, -0.95, 6]],
  ['Governance', 69.9, [15, -1.05, 6]],
  ['Governance', 140, [15, -2.1, 10]],
  ['Governance', -40, [-15, 0.6, 2]],
  ['Constitution', 25, [-50, 50]],
  ['Constitution', 80, [-70, 160]],
  ['Constitution', -30, [20, -60]],
])('%s at %d gives %j', (stat, points, amounts) => {
  expect(effectsOf(stat).map((effect) => effectSize(effect, points).amount)).toEqual(amounts);
});

test('says when a limit holds an effect', () => {
  const [tax] = effectsOf('Governance');
  expect([29, 31, -31].map((points) => effectSize(tax, points).limited)).toEqual([false, true, true]);
});

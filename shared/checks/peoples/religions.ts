import { religion } from '../../game/types/religion.ts';
import { check } from '../check.ts';
import { onType } from '../content-check.ts';
import { writtenValues } from '../values/written-values.ts';

/** Twice what the cult in the game's modding guide gives, where it asks for modest values. */
const largest = 10;

export const religionBonusLarge = check({
  code: 'religion-bonus-large',
  severity: 'warning',
  when: `A religion’s stat bonus is beyond ±${largest}, twice that of the cult in the game’s guide.`,
  on: 'class',
  failing: 'class UTinCult : UReligion { default TacticsBonus = 25; }',
  passing: 'class UTinCult : UReligion { default TacticsBonus = 5; default ArmyMoraleBonus = 15; }',
  run: onType(religion, function* (self, mod) {
    for (const { field, value, name, report } of writtenValues(self, mod)) {
      if (!('stat' in field) || typeof value !== 'number' || Math.abs(value) <= largest) continue;
      yield report(
        `${name} is ${value}. Every follower gets it, on top of their traits, so keep it within ±${largest}.`,
      );
    }
  }),
});

import { battleAction } from '../../game/types/battle-action.ts';
import type { ContentClass } from '../../mod/model.ts';
import { check } from '../check.ts';
import { isFinished, onType, placeOfFault } from '../content-check.ts';
import { mayBePutToUse } from '../mentions.ts';
import { classPlace } from '../places.ts';
import { unitWith } from './example.ts';

/** For each effect, 1 where it helps the unit, -1 where it hinders, 0 where it does nothing, and NaN where unknown. */
function leanings({ type, values }: ContentClass): Map<string, number> {
  return new Map(
    Object.entries(type.properties).flatMap(([path, field]) => {
      if (field.group !== 'Effects' || !('better' in field)) return [];
      const change = Math.sign(Number(values[path]) - Number(field.default ?? 0));
      return [[path, field.better === 'lower' ? -change : change] as const];
    }),
  );
}

const rush = (members: string): string => `class URush : UBattleAction { ${members} }\n`;
const fair = rush('default DamageMultiplier = 1.5; default ArmourMultiplier = 0.7;');

export const actionNoTradeoff = check({
  code: 'action-no-tradeoff',
  severity: 'warning',
  when: 'A battle action helps in some way and hinders in none. What it asks of the commander is no price.',
  on: 'class-in-mod',
  failing: rush('default DamageMultiplier = 1.5; default DamageTakenMultiplier = 0.7;'),
  passing: fair,
  run: onType(battleAction, function* (self, mod) {
    const all = leanings(self);
    const gains = [...all].flatMap(([path, leaning]) => (leaning > 0 ? path : []));
    if (gains.length === 0 || ![...all.values()].every((leaning) => leaning >= 0)) return;
    const place = placeOfFault(mod, self, ...gains, ...all.keys());
    if (!place) return;
    yield {
      ...place,
      message: `${self.label} only helps, so there is never a reason not to order it. Let it cost some damage, armour, speed or morale.`,
    };
  }),
});

export const actionNoEffect = check({
  code: 'action-no-effect',
  severity: 'warning',
  when: 'A battle action leaves every multiplier at 1 and morale at 0.',
  on: 'class-in-mod',
  failing: rush('default RequiredTactics = 40;'),
  passing: fair,
  run: onType(battleAction, function* (self, mod) {
    const all = leanings(self);
    const place =
      [...all.values()].every((leaning) => leaning === 0) && placeOfFault(mod, self, ...all.keys());
    if (place)
      yield { ...place, message: `${self.label} changes nothing: every multiplier is 1, and morale is 0.` };
  }),
});

export const actionUnused = check({
  code: 'action-unused',
  severity: 'warning',
  when: 'No unit lists a battle action, and no other script of this mod or of an installed one names it.',
  on: 'class-in-mod',
  failing: fair,
  passing: fair + unitWith('UPikes', {}, 'BattleActions.Add(URush::StaticClass());'),
  run: onType(battleAction, function* (self, mod) {
    if (!isFinished(mod, self) || mayBePutToUse(mod, self)) return;
    yield {
      ...classPlace(mod, self),
      message: `${self.label} is in no unit’s BattleActions, so no commander can order it.`,
    };
  }),
});

import type { NumberOptions } from '../../game/field.ts';
import { isList } from '../../game/value.ts';
import type { Edit } from '../../mod/edit.ts';
import type { Mod, ModClass, PropertyState } from '../../mod/model.ts';
import { check } from '../check.ts';
import { propertyPlace } from '../places.ts';
import { writtenValues, type WrittenValue } from './written-values.ts';
import { daysInOrder } from '../events/firing.ts';

type WrittenNumber = WrittenValue & { readonly field: NumberOptions; readonly value: number };

function writtenNumbers(self: ModClass, mod: Mod): WrittenNumber[] {
  return writtenValues(self, mod).filter(
    (written): written is WrittenNumber => typeof written.value === 'number',
  );
}

/** Without binary noise: 1.1 * 100 is 110.00000000000001. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export const rangeUnit = check({
  code: 'range-unit',
  severity: 'error',
  when: 'A chance or penalty lies outside 0 to 1.',
  fix: '15 becomes 0.15.',
  on: 'class',
  failing: 'class UBold : UTrait { default Probability = 15; }',
  passing: 'class UBold : UTrait { default Probability = 0.15f; default Heritability = 1; }',
  *run(self, mod) {
    for (const { field, value, name, report } of writtenNumbers(self, mod)) {
      if (field.scale !== 'chance' || (value >= 0 && value <= 1)) continue;
      const share = value > 1 && value <= 100 ? tidy(value / 100) : undefined;
      const advice = share === undefined ? '' : ` For ${value}%, script needs ${share}.`;
      yield report(`${name} is ${value}, but it is a share and must lie between 0 and 1.${advice}`, share);
    }
  },
});

export const percentSlip = check({
  code: 'percent-slip',
  severity: 'warning',
  when: 'A share is beyond ±1, or a multiplier is 20 or more.',
  fix: 'Divides by 100.',
  on: 'class',
  failing:
    'class UTinCult : UReligion { default TaxEfficiencyModifier = -5; }\nclass URush : UBattleAction { default DamageMultiplier = 150; default SpeedMultiplier = 0.5; }',
  passing:
    'class UTinCult : UReligion { default TaxEfficiencyModifier = -0.05f; default ArmyMoraleBonus = 5; }\nclass URush : UBattleAction { default DamageMultiplier = 3; default SpeedMultiplier = 0.5; }',
  *run(self, mod) {
    for (const { field, value, name, report } of writtenNumbers(self, mod)) {
      const size = Math.abs(value);
      const share = tidy(value / 100);
      if (field.scale === 'fraction' && size > 1) {
        const message = `${name} is ${value}, which the game reads as ${tidy(value * 100)}%. For ${value}%, script needs ${share}.`;
        yield report(message, size >= 2 && size <= 100 ? share : undefined);
      } else if (field.scale === 'multiplier' && value >= 20) {
        const message = `${name} is ${value}, which the game reads as ${value} times over. For ${value}% of normal, script needs ${share}.`;
        yield report(message, share < 20 ? share : undefined);
      }
    }
  },
});

export const valueNegative = check({
  code: 'value-negative',
  severity: 'warning',
  when: 'A price, time, amount or rating is below 0.',
  on: 'class',
  failing: 'class UMill : UBuilding { UMill() { ResourceCost.Add(n"Wood", -5); } }',
  passing: 'class UMeek : UTrait { default Tactics = -5; default SortOrder = -1; }',
  *run(self, mod) {
    for (const { field, value, name, report } of writtenNumbers(self, mod)) {
      if (!field.nonNegative || value >= 0) continue;
      yield report(`${name} is ${value}. Below zero it has no documented meaning, and may work backwards.`);
    }
  },
});

export const colourRange = check({
  code: 'colour-range',
  severity: 'warning',
  when: 'A part of a colour lies outside 0 to 1.',
  fix: 'Divides by 255.',
  on: 'class',
  failing: 'class UTinCult : UReligion { default Colour = FLinearColor(255, 128, 0); }',
  passing: 'class UTinCult : UReligion { default Colour = FLinearColor(1, 0.5f, 0); }',
  *run(self, mod) {
    for (const { field, value, name, report } of writtenValues(self, mod)) {
      if (field.kind !== 'colour' || !isList(value)) continue;
      const parts = value.filter((part) => typeof part === 'number');
      if (parts.every((part) => part >= 0 && part <= 1)) continue;
      const rgbInBytes = parts.slice(0, 3).some((part) => part > 1);
      // A part of 2 or 3 is more likely a glow than a colour that is all but black.
      const areBytes =
        Math.max(...parts) > 10 &&
        parts.every(
          (part) => (part >= 0 && part <= 1) || (Number.isInteger(part) && part > 1 && part <= 255),
        );
      const divided = parts.map((part, i) =>
        (i < 3 ? rgbInBytes : part > 1) ? Number((part / 255).toFixed(3)) : part,
      );
      yield report(
        `${name} is (${parts.join(', ')}), but each part of a colour runs from 0 to 1${areBytes ? ', not to 255' : ''}.`,
        areBytes ? divided : undefined,
      );
    }
  },
});

function described({ path, origin }: PropertyState, value: number): string {
  return `${path} (${value}${{ own: '', inherited: ', inherited', default: ' by default' }[origin]})`;
}

export const durationOrder = check({
  code: 'duration-order',
  severity: 'error',
  when: 'The shortest duration exceeds the longest, or an event’s first day its last. Defaults count.',
  fix: 'Swaps them, or moves the unset one.',
  on: 'class',
  inEvents: daysInOrder,
  failing: 'class UHurt : UTrait { default bIsTemporary = true; default MinDurationDays = 120; }',
  passing:
    'class UHurt : UTrait { default bIsTemporary = true; default MinDurationDays = 90; }\nclass UOmen : UScriptedEvent { default MinGameDay = 120; }',
  *run(self, mod) {
    for (const low of Object.values(self.properties)) {
      const high = 'atMost' in low.field ? self.properties[low.field.atMost ?? ''] : undefined;
      if (!high || typeof low.value !== 'number' || typeof high.value !== 'number' || low.value <= high.value)
        continue;
      if (high.value === 0 && 'zeroIsNoLimit' in high.field && high.field.zeroIsNoLimit) continue;
      const [own, other] = low.origin === 'own' ? [low, high] : [high, low];
      if (own.origin !== 'own') continue;
      const set = (target: PropertyState, source: PropertyState): Edit => ({
        kind: 'set',
        class: self.name,
        path: target.path,
        value: source.value ?? null,
      });
      const fix =
        other.origin === 'own'
          ? { title: 'Swap the two', edits: [set(low, high), set(high, low)] }
          : {
              title: `Set ${other.path} to ${own === low ? low.value : high.value} as well`,
              edits: [set(other, own)],
            };
      const arePlain = [low, high].every(({ writes }) => writes.every(({ form }) => form === 'assign'));
      yield {
        ...propertyPlace(mod, self, own.path),
        field: own.path,
        message: `${described(low, low.value)} is more than ${described(high, high.value)}, so no number of days fits both.`,
        fix: arePlain && high.value >= 0 ? fix : undefined,
      };
    }
  },
});

import { unit } from '../../game/types/unit.ts';
import type { ModClass } from '../../mod/model.ts';
import { check } from '../check.ts';
import { fixBySetting, isFinished, listed, onType, placeOfFault } from '../content-check.ts';
import { classPlace } from '../places.ts';
import { unitTable, unitWith } from './example.ts';

export const strengthMismatch = check({
  code: 'strength-mismatch',
  severity: 'warning',
  when: 'A unit’s `Strength` is not its `MaxStrength`.',
  fix: 'Sets `Strength` to match, or `MaxStrength` where that is 0.',
  on: 'class-in-mod',
  failing: unitWith('UPikes', { Strength: 80 }),
  passing: unitWith('UPikes'),
  run: onType(unit, function* (self, mod) {
    const { Strength: start, MaxStrength: full } = self.values;
    if (typeof start !== 'number' || typeof full !== 'number' || start === full || start < 0 || full < 0)
      return;
    const place = placeOfFault(mod, self, 'Strength', 'MaxStrength');
    const [path, value] = full === 0 ? ['MaxStrength', start] : ['Strength', full];
    if (!place) return;
    yield {
      ...place,
      message: `${self.label} is raised with ${start} troops, ${start > full ? 'but can hold only' : 'short of its full'} ${full}.`,
      fix: fixBySetting(`Set ${path} to ${value}`, self, path, value),
    };
  }),
});

const areZero = ({ values }: ModClass, paths: readonly string[]): boolean =>
  paths.every((path) => values[path] === 0);
const areUnset = ({ properties }: ModClass, paths: readonly string[]): boolean =>
  paths.every((path) => properties[path]?.origin === 'default');

const essentials = [
  { what: 'no troops', paths: ['MaxStrength', 'Strength'], isLacking: areZero },
  {
    what: 'no damage',
    paths: ['PierceDamage', 'CrushDamage', 'SlashDamage', 'SiegePower'],
    isLacking: areZero,
  },
  { what: 'no speed', paths: ['Speed'], isLacking: areZero },
  { what: 'no type', paths: ['UnitType'], isLacking: areUnset },
  { what: 'no tier', paths: ['Tier'], isLacking: areUnset },
];

export function lacksOf(self: ModClass): typeof essentials {
  return essentials.filter(({ paths, isLacking }) => isLacking(self, paths));
}

export const unitIncomplete = check({
  code: 'unit-incomplete',
  severity: 'warning',
  when: 'A unit has no troops, no damage of any kind, no speed, or leaves its type or tier to a default that is not published.',
  on: 'class-in-mod',
  failing: 'class UPikes : UArmyUnit { default Price = 100; }',
  passing: unitWith('UPikes'),
  run: onType(unit, function* (self, mod) {
    const lacks = lacksOf(self).filter(({ paths }) => placeOfFault(mod, self, ...paths));
    const place = lacks[0] && placeOfFault(mod, self, ...lacks[0].paths);
    if (place)
      yield {
        ...place,
        message: `${self.label} has ${listed(lacks.map(({ what }) => what))}, so it is not ready for the field.`,
      };
  }),
});

export const rangedNoRange = check({
  code: 'ranged-no-range',
  severity: 'warning',
  when: 'A ranged unit has a `Range` of 0, which means hand to hand.',
  on: 'class-in-mod',
  failing: unitWith('UBows', { UnitType: 'EArmyUnitType::Ranged' }),
  passing: unitWith('UBows', { UnitType: 'EArmyUnitType::Ranged', Range: 140 }),
  run: onType(unit, function* (self, mod) {
    if (self.values['UnitType'] !== 'Ranged' || self.values['Range'] !== 0) return;
    const place = placeOfFault(mod, self, 'Range', 'UnitType');
    if (!place) return;
    yield {
      ...place,
      field: 'Range',
      message: `${self.label} is a ranged unit, but its Range is 0, so it fights hand to hand.`,
    };
  }),
});

export const unitNotRecruitable = check({
  code: 'unit-not-recruitable',
  severity: 'note',
  when: 'The mod has a unit, and no `.pak` or `.uasset` file that could put it in a culture’s unit table. The studio cannot see into those files.',
  on: 'class-in-mod',
  failing: unitWith('UPikes'),
  passing: { 'Script/Pikes.as': unitWith('UPikes'), ...unitTable },
  run: onType(unit, function* (self, mod) {
    if (mod.assets.length > 0 || !isFinished(mod, self)) return;
    yield {
      ...classPlace(mod, self),
      message: `${self.label} cannot be recruited until it is in a culture’s unit table, which is made in the Unreal editor and shipped under Content/.`,
    };
  }),
});

import { classOfType } from '../../cast/holdings.ts';
import { disease } from '../../game/types/disease.ts';
import { trait } from '../../game/types/trait.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { check, type ClassCheck } from '../check.ts';
import { fixBySetting, isAllSeen, namesIn, onType, ownPlace, placeOfFault } from '../content-check.ts';
import { isUsedInEvents, mayBePutToUse } from '../mentions.ts';
import { hasRule } from '../traits/trait-check.ts';
import { writtenValues } from '../values/written-values.ts';

const [affliction, catching, spawning] = [
  'AfflictionTraitClass',
  'CharacterInfectionChance',
  'SpawnChancePerDay',
] as const;

function pox(changes: Readonly<Record<string, string | number>> = {}): string {
  const values = Object.entries({ [spawning]: 0.001, BaseMortalityRate: 0.02, ...changes });
  return `class UPox : UDisease { ${values.map(([path, value]) => `default ${path} = ${value};`).join(' ')} }\n`;
}

/** Above its documented range. Above 1 it is `range-unit`'s. */
function aboveUsual(path: string, outcome: (value: number) => string): ClassCheck['run'] {
  return onType(disease, function* (self, mod) {
    for (const { name, field, value, report } of writtenValues(self, mod)) {
      const most = name === path && 'usual' in field ? field.usual?.[1] : undefined;
      if (most === undefined || typeof value !== 'number' || value <= most || value > 1) continue;
      yield report(`${path} is ${value}, and the game’s range ends at ${most}. ${outcome(value)}`);
    }
  });
}

export const mortalityRange = check({
  code: 'mortality-range',
  severity: 'warning',
  when: '`BaseMortalityRate` is above 0.1.',
  on: 'class',
  failing: pox({ BaseMortalityRate: 0.3 }),
  passing: pox({ BaseMortalityRate: '0.1f' }),
  run: aboveUsual(
    'BaseMortalityRate',
    (rate) => `Ten ticks would kill ${Math.round(100 - 100 * (1 - rate) ** 10)}% of a settlement.`,
  ),
});

export const spawnRange = check({
  code: 'spawn-range',
  severity: 'warning',
  when: '`SpawnChancePerDay` is above 0.01.',
  on: 'class',
  failing: pox({ [spawning]: 0.05 }),
  passing: pox({ [spawning]: '0.01f' }),
  run: aboveUsual(
    spawning,
    (chance) =>
      `It would break out ${chance > 2 / 3 ? 'almost daily' : `about every ${Math.round(1 / chance)} days`}.`,
  ),
});

export const diseaseInert = check({
  code: 'disease-inert',
  severity: 'warning',
  when: 'A disease has no chance to break out and no script or event starts it, or it does no harm of any kind.',
  on: 'class-in-mod',
  failing: pox({ [spawning]: 0 }),
  passing: pox(),
  run: onType(disease, function* (self, mod) {
    const { values, type } = self;
    const unstarted =
      values[spawning] === 0 && !mayBePutToUse(mod, self) && placeOfFault(mod, self, spawning);
    if (unstarted)
      yield {
        ...unstarted,
        message: `${self.label} never breaks out: its ${spawning} is 0, and nothing in the mod starts it.`,
      };
    const harms = [
      ...Object.keys(type.properties).filter((path) => type.properties[path]?.group === 'Effects'),
      catching,
    ];
    const harmless = harms.every((path) => values[path] === 0) && placeOfFault(mod, self, ...harms);
    if (harmless)
      yield {
        ...harmless,
        message: `${self.label} does no harm: it kills nobody, costs nothing, and no character catches it.`,
      };
  }),
});

const catchable = pox({ [catching]: 0.05, [affliction]: 'UPoxed::StaticClass()' });
const passes = `${catchable}class UPoxed : UTrait { default bIsTemporary = true; }`;

export const afflictionMissing = check({
  code: 'affliction-missing',
  severity: 'warning',
  when: 'Characters can catch a disease, but it has no trait to give them.',
  on: 'class-in-mod',
  failing: pox({ [catching]: 0.05 }),
  passing: passes,
  run: onType(disease, function* (self, mod) {
    if (self.values[affliction] !== null || !(Number(self.values[catching]) > 0)) return;
    const place = placeOfFault(mod, self, affliction, catching);
    if (!place) return;
    yield {
      ...place,
      field: affliction,
      message: `${self.label} can be caught, but has no ${affliction}, so nothing happens to whoever does.`,
    };
  }),
});

export const afflictionPermanent = check({
  code: 'affliction-permanent',
  severity: 'warning',
  when: 'The mod’s trait for the sick does not wear off, has no loss rule, and no event gives or takes it.',
  fix: 'Lets it wear off.',
  on: 'class-in-mod',
  failing: `${catchable}class UPoxed : UTrait {}`,
  passing: passes,
  run: onType(disease, function* (self, mod) {
    const place = ownPlace(mod, self, affliction);
    const given = place && classOfType(mod, namesIn(self, affliction)[0] ?? '', trait);
    // Script that the studio cannot see may cure one of the game's or of another mod's.
    if (!given || isOutsidePath(given.file) || given.values['bIsTemporary'] !== false) return;
    if (!isAllSeen(mod, given) || hasRule(given, 'CanBeLost') || isUsedInEvents(mod, given)) return;
    yield {
      ...place,
      message: `${self.label} gives ${given.label}, which neither wears off nor has a loss rule, so the sick never recover.`,
      fix: fixBySetting(`Let ${given.label} wear off`, given, 'bIsTemporary', true),
    };
  }),
});

export const portNoSea = check({
  code: 'port-no-sea',
  severity: 'note',
  when: 'A disease starts only in ports, but does not travel by sea.',
  on: 'class-in-mod',
  failing: pox({ bRequiresPort: 'true' }),
  passing: pox({ bRequiresPort: 'true', SeaTransmissionMultiplier: 1 }),
  run: onType(disease, function* (self, mod) {
    const path = 'SeaTransmissionMultiplier';
    if (self.values['bRequiresPort'] !== true || self.values[path] !== 0) return;
    const place = placeOfFault(mod, self, path, 'bRequiresPort');
    if (!place) return;
    yield {
      ...place,
      field: path,
      message: `${self.label} starts only in ports, but its ${path} is 0, so no ship carries it on.`,
    };
  }),
});

import { unit } from '../../game/types/unit.ts';
import { isRecord } from '../../game/value.ts';
import { lookup } from '../../mod/lookup.ts';
import { type ContentClass, isContent, type ModClass } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { check } from '../check.ts';
import { isFinished, namesIn, onType } from '../content-check.ts';
import { classPlace } from '../places.ts';
import { unitWith } from './example.ts';
import { lacksOf } from './units.ts';

/** By what is measured. More is better, and what is left out is 0. */
type Merits = ReadonlyMap<string, number>;

/** Null where a value is unknown. */
function measure(self: ContentClass): Merits | null {
  const merits = new Map<string, number>();
  for (const [path, field] of Object.entries(self.type.properties)) {
    const value = self.values[path];
    const better =
      'better' in field ? field.better : field.kind === 'map' && 'better' in field.of && field.of.better;
    if (!better && field.kind !== 'bool' && field.kind !== 'list') continue;
    if (value === undefined) return null;
    const sign = better === 'lower' ? -1 : 1;
    if (field.kind === 'list') for (const name of namesIn(self, path)) merits.set(`${path} ${name}`, 1);
    else if (!isRecord(value)) merits.set(path, sign * Number(value));
    else
      for (const [key, amount] of Object.entries(value))
        merits.set(`${path} ${key.toLowerCase()}`, sign * Number(amount));
  }
  return merits;
}

const measured = new WeakMap<ModClass, Merits | null>();

function meritsOf(self: ContentClass): Merits | null {
  const merits =
    measured.get(self) ?? (lacksOf(self).length > 0 || self.values['Price'] === 0 ? null : measure(self));
  measured.set(self, merits);
  return merits;
}

function outdoes(theirs: Merits, ours: Merits): boolean {
  let isAhead = false;
  for (const merits of [ours, theirs])
    for (const key of merits.keys()) {
      const lead = (theirs.get(key) ?? 0) - (ours.get(key) ?? 0);
      if (lead < 0) return false;
      isAhead ||= lead > 0;
    }
  return isAhead;
}

/** The units that can be compared, in the mod's order. */
type Field = ReadonlyMap<ModClass, Merits>;

const fieldOf = perMod(
  (mod): Field =>
    new Map(
      mod.classes.flatMap((one) => {
        const merits = isContent(one) && one.type.id === unit.id && isFinished(mod, one) && meritsOf(one);
        return merits ? [[one, merits] as const] : [];
      }),
    ),
);

const unbeatenIn = new WeakMap<ModClass, Field>();
const newcomers = perMod(() => new WeakMap<Field, Field>());

/** One that none outdid before is held against the changed units alone, or each keystroke would compare every pair. */
const betterThan = lookup((mod, self: ModClass): ModClass | undefined => {
  const [field, before] = [fieldOf(mod), unbeatenIn.get(self)];
  const ours = field.get(self);
  if (!ours) return undefined;
  const rivals = before
    ? (newcomers(mod).get(before) ?? new Map([...field].filter(([one]) => !before.has(one))))
    : field;
  if (before) newcomers(mod).set(before, rivals);
  for (const [rival, theirs] of rivals)
    if (rival.values['UnitType'] === self.values['UnitType'] && outdoes(theirs, ours)) return rival;
  unbeatenIn.set(self, field);
  return undefined;
});

export const unitDominated = check({
  code: 'unit-dominated',
  severity: 'note',
  when: 'Another of the mod’s units of the same type is better in some way and worse in none: costs, supplies, ratings, immunities and battle actions.',
  on: 'class-in-mod',
  failing: unitWith('UPikes') + unitWith('USpears', { Price: 120 }),
  passing: unitWith('UPikes') + unitWith('USpears', { Price: 120, Speed: 130 }),
  run: onType(unit, function* (self, mod) {
    const better = betterThan(mod, self);
    if (!better) return;
    yield {
      ...classPlace(mod, self),
      message: `${self.label} is outdone by ${better.label}, which costs no more and is worse at nothing, so a player with both has no use for it.`,
    };
  }),
});

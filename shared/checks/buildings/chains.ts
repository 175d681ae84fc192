import { classOfType } from '../../cast/holdings.ts';
import { reachable } from '../../events/graph.ts';
import { building } from '../../game/types/building.ts';
import { lookup } from '../../mod/lookup.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { check, type Report } from '../check.ts';
import { fixBySetting, isAllSeen, listed, namesIn, onType, ownPlace } from '../content-check.ts';
import { writtenValues } from '../values/written-values.ts';
import { earlier, later, linked } from './cycles.ts';
import { built, from, into, needs } from './example.ts';

const [before, after, required, groups] = [
  'DevelopedFrom',
  'CanBeDevelopedInto',
  'RequiredBuildings',
  'AvailableToCultureGroups',
] as const;

/** A base class may write a link for its children. */
function isOrDerives(one: ModClass, base: ModClass): boolean {
  return one === base || one.ancestors.includes(base.name);
}

function leadsTo(mod: Mod, start: ModClass, paths: readonly string[], goal: ModClass): boolean {
  return reachable([start], (one) => linked(mod, one, paths)).has(goal);
}

/** What to say of a link from `self` to `other` that `other` does not return. */
function unreturned(
  mod: Mod,
  self: ModClass,
  other: ModClass,
  isForward: boolean,
): Pick<Report, 'message' | 'severity' | 'fix'> {
  const [first, second] = isForward ? [self, other] : [other, self];
  const claim = isForward
    ? `${self.label} develops into ${other.label}`
    : `${self.label} is developed from ${other.label}`;
  if (isOutsidePath(other.file))
    return {
      severity: 'note',
      message: `${claim}, which is not this mod’s, and so cannot be made to name it in turn.`,
    };
  const [taken] = namesIn(second, before);
  if (isForward && taken !== undefined)
    return { message: `${claim}, but that is developed from ${mod.find(taken)?.label ?? taken}.` };
  const wouldCircle = leadsTo(mod, first, earlier, second) || leadsTo(mod, second, later, first);
  const [path, value] = isForward ? [before, self.name] : [after, [...namesIn(other, after), self.name]];
  return {
    message: `${claim}, but that does not name it in ${path}.`,
    fix: wouldCircle ? undefined : fixBySetting('Add the reverse link', other, path, value),
  };
}

export const upgradeOneWay = check({
  code: 'upgrade-one-way',
  severity: 'warning',
  when: 'Only one of two steps of a chain names the other. A note where the other is the base game’s or another mod’s.',
  fix: 'Adds the reverse link.',
  on: 'class-in-mod',
  failing: built('UMill', into('UForge')) + built('UForge') + built('UFoundry', from('UForge')),
  passing: built('UMill', into('UForge')) + built('UForge', from('UMill')),
  run: onType(building, function* (self, mod) {
    for (const { name, value, report } of writtenValues(self, mod)) {
      if ((name !== before && name !== after) || typeof value !== 'string') continue;
      const [other, back] = [classOfType(mod, value, building), name === after ? before : after];
      if (!other || other === self || other.values[back] === undefined || !isAllSeen(mod, other)) continue;
      if (linked(mod, other, [back]).some((one) => isOrDerives(one, self))) continue;
      yield { ...report(''), ...unreturned(mod, self, other, name === after) };
    }
  }),
});

/** The buildings that are gone once this one stands, each with the step that replaces it. */
function replacedOnTheWay(mod: Mod, last: ModClass): Map<string, ModClass> {
  const steps = reachable([last], (one) => linked(mod, one, [before]));
  return new Map(
    [...steps].flatMap((step) =>
      step.values['bReplacesParent'] === true && isAllSeen(mod, step)
        ? namesIn(step, before).map((name) => [name, step] as const)
        : [],
    ),
  );
}

/** For each building, the first of the mod's that replaces it and is not a kind of it. */
const replacers = perMod((mod) => {
  const first = new Map<string, ModClass>();
  for (const one of mod.classes)
    for (const name of one.values['bReplacesParent'] === true ? namesIn(one, before) : [])
      if (!first.has(name) && !one.ancestors.includes(name) && isAllSeen(mod, one)) first.set(name, one);
  return first;
});
const replacerOf = lookup((mod, name: string) => replacers(mod).get(name));

export const requiresReplaced = check({
  code: 'requires-replaced',
  severity: 'warning',
  when: 'A building requires one that its own chain replaces, or that another of its requirements does. A note where some other upgrade replaces it.',
  fix: 'Removes the requirement.',
  on: 'class-in-mod',
  failing: built('UMill', into('UForge')) + built('UForge', `${from('UMill')} ${needs('UMill')}`),
  passing:
    built('UMill', into('UForge')) +
    built('UForge', `${from('UMill')} ${needs('UMill')} bReplacesParent = false;`),
  run: onType(building, function* (self, mod) {
    const written = writtenValues(self, mod).filter(({ name }) => name === required);
    if (written.length === 0) return;
    const gone = new Map(
      [self, ...linked(mod, self, [required])].flatMap((one) => [...replacedOnTheWay(mod, one)]),
    );
    for (const { value, report } of written) {
      if (typeof value !== 'string' || value === self.name) continue;
      const label = mod.find(value)?.label ?? value;
      const by = gone.get(value) ?? replacerOf(mod, value);
      if (!by || (by !== self && by.ancestors.includes(value))) continue;
      if (!gone.has(value)) {
        const message = `${self.label} requires ${label}, so a settlement that has developed that into ${by.label} may no longer build it.`;
        yield { ...report(message), severity: 'note' };
        continue;
      }
      const cause =
        by === self ? 'it replaces, so the two never stand together' : `${by.label} has replaced by then`;
      const rest = namesIn(self, required).filter((name) => name !== value);
      yield {
        ...report(`${self.label} requires ${label}, which ${cause}.`),
        fix: fixBySetting('Remove the requirement', self, required, rest),
      };
    }
  }),
});

const only = (group: string): string => `${groups}.Add(n"${group}");`;

export const chainCultureGap = check({
  code: 'chain-culture-gap',
  severity: 'warning',
  when: 'A building is offered to a culture group that may not build an earlier step or a requirement. One that lists no groups is exempt.',
  on: 'class-in-mod',
  failing: built('UMill', only('Svaranic')) + built('UForge', `${needs('UMill')} ${only('Rephsian')}`),
  passing: built('UMill', only('Svaranic')) + built('UForge', needs('UMill')),
  run: onType(building, function* (self, mod) {
    const offered = namesIn(self, groups);
    const place = ownPlace(mod, self, groups, ...earlier);
    if (offered.length === 0 || !place) return;
    // A step with a list of its own answers for those before it.
    const isOpen = (one: ModClass): boolean => one === self || namesIn(one, groups).length === 0;
    for (const step of reachable<ModClass>([self], (one) => (isOpen(one) ? linked(mod, one, earlier) : []))) {
      if (isOpen(step) || !isAllSeen(mod, step)) continue;
      const allowed = namesIn(step, groups).map((group) => group.toLowerCase());
      const barred = offered.filter((group) => !allowed.includes(group.toLowerCase()));
      if (barred.length === 0) continue;
      yield {
        ...place,
        message: `${self.label} is offered to ${listed(barred)}, who may not build ${step.label}, which must come first.`,
      };
    }
  }),
});

import { propertyWithRole } from '../../game/content-type.ts';
import type { Field } from '../../game/field.ts';
import type { Profile } from '../../game/profile.ts';
import { check } from '../check.ts';
import { nearMiss } from '../../game/nearest.ts';
import { lookup } from '../../mod/lookup.ts';
import { perMod } from '../../mod/per-mod.ts';
import { writtenValues } from './written-values.ts';
import { unknownResources } from '../events/names.ts';

function listsOf(field: Field): readonly string[] {
  return ('suggest' in field ? field.suggest : undefined) ?? [];
}

function gameNamesFor(profile: Profile, field: Field): string[] {
  return listsOf(field).flatMap((list) => profile.names[list]?.names ?? []);
}

/** An FName is compared without case. */
function isAmong(name: string, known: readonly string[]): boolean {
  return known.some((candidate) => candidate.toLowerCase() === name.toLowerCase());
}

export const resourceUnknown = check({
  code: 'resource-unknown',
  severity: 'warning',
  when: 'A resource is neither documented nor seen in the game’s interface.',
  fix: 'Takes the nearest name.',
  on: 'class',
  inEvents: unknownResources,
  failing: 'class UMill : UBuilding { UMill() { ResourceCost.Add(n"Iorn", 5); } }',
  passing:
    'class UMill : UBuilding { UMill() { ResourceCost.Add(n"iron", 5); ResourceCost.Add(n"Stone", 5); } }',
  *run(self, mod) {
    for (const { field, value, report } of writtenValues(self, mod)) {
      if (field.role !== 'resource' || typeof value !== 'string') continue;
      const known = gameNamesFor(mod.profile, field);
      if (isAmong(value, known)) continue;
      const meant = nearMiss(value, known);
      const advice =
        meant === undefined
          ? 'The full list is not published, so check it in the game.'
          : `Did you mean "${meant}"?`;
      yield report(
        `"${value}" is not a known resource, and a name that the game lacks can never be supplied. ${advice}`,
        meant,
      );
    }
  },
});

/** The groups that the mod's own classes belong to, by the profile's list that they add to. */
const foundedGroups = perMod(({ classes }) => {
  const groups = new Map<string, Set<string>>();
  for (const { type, properties } of classes) {
    const state = type && properties[propertyWithRole(type, 'group') ?? ''];
    if (typeof state?.value !== 'string' || state.value === '') continue;
    for (const list of listsOf(state.field))
      groups.set(list, (groups.get(list) ?? new Set<string>()).add(state.value));
  }
  return groups;
});

const foundedIn = lookup((mod, list: string) => [...(foundedGroups(mod).get(list) ?? [])]);

export const groupUnknown = check({
  code: 'group-unknown',
  severity: 'warning',
  when: 'A culture or religion group is a near miss of a known one. A new group is fine.',
  fix: 'Takes the nearest name.',
  on: 'class-in-mod',
  failing: `class UTinCult : UReligion { default ReligionGroup = n"Mistery"; }
    class UMiners : UCulture { default Group = n"Delvers"; }
    class UMine : UBuilding { UMine() { AvailableToCultureGroups.Add(n"Delver"); } }`,
  passing: `class UMiners : UCulture { default Group = n"Delvers"; }
    class UMine : UBuilding { UMine() { AvailableToCultureGroups.Add(n"Delvers"); AvailableToCultureGroups.Add(n"Svaranic"); } }`,
  *run(self, mod) {
    for (const { field, value, name, report } of writtenValues(self, mod)) {
      if (field.role !== 'group' || typeof value !== 'string' || value === '') continue;
      // A class's own group would always be found among the mod's, so it is compared with the game's alone.
      const founds = self.type && propertyWithRole(self.type, 'group') === name;
      const founded = founds ? [] : listsOf(field).flatMap((list) => foundedIn(mod, list));
      const known = [...gameNamesFor(mod.profile, field), ...founded];
      const meant = isAmong(value, known) ? undefined : nearMiss(value, known);
      if (meant === undefined) continue;
      const outcome = founds ? 'founds a group of its own' : 'names a group that nobody is known to be in';
      yield report(`"${value}" ${outcome}. Did you mean "${meant}"?`, meant);
    }
  },
});

import { culture } from '../../game/types/culture.ts';
import { isRecord, sameValue, type Value } from '../../game/value.ts';
import { outsideClasses } from '../../mod/installed/outside-classes.ts';
import { lookup } from '../../mod/lookup.ts';
import type { ModClass } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { check } from '../check.ts';
import { fixBySetting, isAllSeen, onType, placeOfFault } from '../content-check.ts';

const miners = 'class UMiners : UCulture { default Group = n"Svaranic"; }';

export const cultureNeedsPak = check({
  code: 'culture-needs-pak',
  severity: 'warning',
  when: 'A culture sets no `NamingDataTable`, and the mod has no `.pak` or `.uasset` file that could hold one. The studio cannot see into those files.',
  on: 'class-in-mod',
  failing: miners,
  passing: { 'Script/Miners.as': miners, 'Content/Tin.pak': '' },
  run: onType(culture, function* (self, mod) {
    if (self.values['NamingDataTable'] !== null || mod.assets.length > 0) return;
    const place = placeOfFault(mod, self, 'NamingDataTable');
    if (!place) return;
    yield {
      ...place,
      message: `${self.label} has no table of names and titles. Make one in the Unreal editor, and ship it as a PAK under Content/.`,
    };
  }),
});

const shared = { GroupDisplayName: 'name', GroupColour: 'colour' };

function groupOf({ values: { Group: group } }: ModClass): string {
  return typeof group === 'string' ? group.toLowerCase() : '';
}

/** For each group and property, the first culture that sets it: the game's, another mod's, then the mod's own. */
const models = perMod((mod) => {
  const own = mod.classes.filter(({ type }) => type?.id === culture.id);
  const others = outsideClasses(mod).flatMap(({ type, read }) =>
    type?.id === culture.id ? (read() ?? []) : [],
  );
  const first = new Map<string, ModClass>();
  for (const one of [...others, ...own].filter((candidate) => isAllSeen(mod, candidate)))
    for (const path of Object.keys(shared)) {
      const key = `${path} ${groupOf(one)}`;
      if (!first.has(key) && one.properties[path]?.origin !== 'default') first.set(key, one);
    }
  return first;
});
const modelFor = lookup((mod, path: string, group: string) => models(mod).get(`${path} ${group}`));

/** What a text key stands for is not known, so it is held only against another key of the mod's own. */
function surelyDiffer(ours: Value, theirs: Value, isOwn: boolean): boolean {
  const areComparable =
    isRecord(ours) || isRecord(theirs) ? isOwn && (ours === '' || isRecord(ours) === isRecord(theirs)) : true;
  return areComparable && !sameValue(ours, theirs);
}

const delver = (name: string, red: number): string =>
  `class ${name} : UCulture { default Group = n"Delvers"; default GroupColour = FLinearColor(${red}, 0, 0); }\n`;

export const groupInconsistent = check({
  code: 'group-inconsistent',
  severity: 'warning',
  when: 'Cultures of one group give it different names or colours. The first to set each is the model, the installed game’s and other mods’ before the mod’s own. A culture that joins another’s group may leave both unset.',
  fix: 'Takes the model’s.',
  on: 'class-in-mod',
  failing: delver('UMiners', 1) + delver('USmiths', 0.5),
  passing: delver('UMiners', 1) + delver('USmiths', 1),
  run: onType(culture, function* (self, mod) {
    const group = groupOf(self);
    if (group === '') return;
    const isGames = mod.profile.names['cultureGroups']?.names.some((name) => name.toLowerCase() === group);
    for (const [path, noun] of Object.entries(shared)) {
      const model = modelFor(mod, path, group);
      const [ours, theirs] = [self.values[path], model?.values[path]];
      if (!model || ours === undefined || theirs === undefined) continue;
      const isOwn = !isOutsidePath(model.file);
      if (self.properties[path]?.origin === 'default' && (isGames || !isOwn)) continue;
      const place = surelyDiffer(ours, theirs, isOwn) && placeOfFault(mod, self, path, 'Group');
      if (!place) continue;
      yield {
        ...place,
        field: path,
        message: `${self.label} gives its group another ${noun} than ${model.label} does, and which of them the game shows is not known.`,
        fix: fixBySetting(`Take the ${noun} from ${model.label}`, self, path, theirs),
      };
    }
  }),
});

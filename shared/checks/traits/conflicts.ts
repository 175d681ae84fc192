import { classOfType } from '../../cast/holdings.ts';
import { isList } from '../../game/value.ts';
import type { Edit } from '../../mod/edit.ts';
import { neighbourName, neighbourOf } from '../../mod/installed/neighbours.ts';
import { spacedName } from '../../mod/names.ts';
import { isOutsidePath } from '../../rules/generated.ts';
import { check } from '../check.ts';
import { fixBySetting, isAllSeen, namesIn } from '../content-check.ts';
import { writtenValues } from '../values/written-values.ts';
import { onTraits } from './trait-check.ts';

const path = 'ConflictingTraits';

function ruling(name: string, out: string): string {
  return `class ${name} : UTrait { ${name}() { ${path}.Add(${out}::StaticClass()); } }\n`;
}

export const conflictSelf = check({
  code: 'conflict-self',
  severity: 'error',
  when: 'A trait lists itself as a conflict.',
  fix: 'Removes the entry.',
  on: 'class',
  failing: ruling('UBold', 'UBold'),
  passing: ruling('UBold', 'UMeek') + ruling('UMeek', 'UBold'),
  run: onTraits(function* (self, mod) {
    const list = self.values[path];
    for (const { name, value, report } of writtenValues(self, mod)) {
      if (name !== path || value !== self.name || !isList(list)) continue;
      const edit: Edit = { kind: 'set', class: self.name, path, value: list.filter((one) => one !== value) };
      yield {
        ...report(`${self.label} conflicts with itself, so nobody could hold it.`),
        fix: { title: 'Remove it from the list', edits: [edit] },
      };
    }
  }),
});

export const conflictOneWay = check({
  code: 'conflict-one-way',
  severity: 'warning',
  when: 'Only one of two traits lists the other. A note where the other is the base game’s or another mod’s.',
  fix: 'Adds the reverse link.',
  on: 'class-in-mod',
  failing: `${ruling('UBold', 'UMeek')}class UMeek : UTrait {}`,
  passing: ruling('UBold', 'UMeek') + ruling('UMeek', 'UBold'),
  run: onTraits(function* (self, mod) {
    for (const { name, value, report } of writtenValues(self, mod)) {
      if (name !== path || typeof value !== 'string' || value === self.name) continue;
      const rival = classOfType(mod, value, self.type);
      const theirs = rival?.values[path];
      const isGames =
        !mod.find(value) &&
        mod.profile.gameClasses.some((one) => one.name === value && one.base === self.type.base);
      if (!isGames && (!rival || !isList(theirs) || !isAllSeen(mod, rival) || theirs.includes(self.name)))
        continue;
      if (rival && !isOutsidePath(rival.file)) {
        yield {
          ...report(`${self.label} rules out ${rival.label}, but not the other way round.`),
          fix: fixBySetting('Add the reverse link', rival, path, [...namesIn(rival, path), self.name]),
        };
        continue;
      }
      const owner = rival && neighbourOf(mod, rival.file);
      const whose = `${owner ? neighbourName(owner) : 'the base game'}’s ${rival?.label ?? spacedName(value)}`;
      yield {
        ...report(`${self.label} rules out ${whose}, which a mod cannot make rule it out in turn.`),
        severity: 'note',
      };
    }
  }),
});

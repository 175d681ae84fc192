import { missingPrefix, namesClash } from '../../mod/class-names.ts';
import { lookup } from '../../mod/lookup.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { classKeys } from '../../mod/names.ts';
import { usesOutside } from '../../mod/uses/find-uses.ts';
import type { FunctionNode } from '../../script/ast.ts';
import { check } from '../check.ts';
import { perMod } from '../../mod/per-mod.ts';
import { duplicateOutside } from '../neighbours/names.ts';
import { classPlace, describePlace, isUncertain, placeIn } from '../places.ts';
import type { Fix } from '../problem.ts';
import { replaceSpan } from '../splices.ts';
import { gameClassNames } from './game-classes.ts';

/** Who first holds each key: the game, whose class is just a name, or a class of the mod. */
const holders = perMod(
  ({ profile, classes }) =>
    new Map<string, string | ModClass>([
      ...classes.toReversed().flatMap((self) => classKeys(self.name).map((key) => [key, self] as const)),
      ...gameClassNames(profile).flatMap((name) => classKeys(name).map((key) => [key, name] as const)),
    ]),
);

const holderOf = lookup((mod, key: string) => holders(mod).get(key));

function constructorsOf(self: ModClass): FunctionNode[] {
  return self.node.members.filter((member) => member.kind === 'function').filter(({ returns }) => !returns);
}

export const classDuplicate = check({
  code: 'class-duplicate',
  severity: 'error',
  when: 'A name equals another class’s, the game’s or a dependency’s, ignoring case and the U or A.',
  on: 'class-in-mod',
  failing: 'class USeawall : UBuilding {}\nclass USeaWall : UBuilding {}',
  passing: 'class USeawall : UBuilding {}\nclass USeawalls : UBuilding {}',
  *run(self, mod) {
    const first = classKeys(self.name)
      .map((key) => holderOf(mod, key))
      .find((holder) => holder !== self);
    const outside = duplicateOutside(mod, self);
    if (outside !== undefined) return yield { ...classPlace(mod, self), message: outside };
    const inGame = typeof first === 'string';
    if (!first || (!inGame && isUncertain(mod, self) && isUncertain(mod, first))) return;
    const other = inGame ? first : first.name;
    const where = inGame ? 'in the base game' : `at ${describePlace(first, self)}`;
    const alike = other === self.name ? '' : ' Case and the U or A in front do not tell names apart.';
    yield {
      ...classPlace(mod, self),
      message: `There is already a class ${other} ${where}, and the game cannot compile two of one name.${alike}`,
    };
  },
});

export const classPrefix = check({
  code: 'class-prefix',
  severity: 'warning',
  when: 'A class derived from a U class does not begin with U and a capital.',
  fix: 'Renames it with all of its uses, unless another mod uses it.',
  on: 'class-in-mod',
  failing: 'class Usurper : UTrait { Usurper() { Cunning = 5; } }',
  passing: 'class UUsurper : UTrait {}\nclass Ledger {}',
  *run(self, mod) {
    const slip = missingPrefix(self);
    if (slip) yield { ...classPlace(mod, self), message: slip.message, fix: renameFix(mod, self, slip.name) };
  },
});

/** Not where that would keep another mod from compiling. */
function renameFix(mod: Mod, self: ModClass, name: string): Fix | undefined {
  const taken =
    gameClassNames(mod.profile).some((other) => namesClash(other, name)) ||
    mod.classes.some((other) => other !== self && namesClash(other.name, name));
  if (taken || usesOutside(mod, self.name).length > 0) return undefined;
  return { title: `Rename it to ${name}`, edits: [{ kind: 'rename-class', class: self.name, name }] };
}

export const ctorName = check({
  code: 'ctor-name',
  severity: 'error',
  when: 'A constructor is not named after its class.',
  fix: 'Renames it.',
  on: 'class',
  failing: 'class UBolder : UTrait { UBold() { Tactics = 5; } }',
  passing: 'class UBolder : UTrait { UBolder() { Prepare(); } void Prepare() { Tactics = 5; } }',
  *run(self, mod) {
    const right = self.node.name.text;
    const all = constructorsOf(self).filter(({ name }) => !name.text.startsWith('~'));
    for (const { name, macro, parameters, qualifiers } of all) {
      if (name.text === right) continue;
      const onlyCandidate = all.length === 1 && !macro && parameters.length + qualifiers.length === 0;
      yield {
        ...placeIn(mod, self.file, name),
        message: `${name.text}() has no return type, so it is taken for a constructor, which must be named ${right} like its class.`,
        fix: onlyCandidate
          ? { title: `Rename it to ${right}`, edits: [replaceSpan(self.file, name, right)] }
          : undefined,
      };
    }
  },
});

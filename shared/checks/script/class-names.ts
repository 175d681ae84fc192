import type { Profile } from '../../game/profile.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import { classNameFault, nameKey } from '../../mod/names.ts';
import { usesOf } from '../../mod/references.ts';
import type { FunctionNode } from '../../script/ast.ts';
import { check } from '../check.ts';
import { nearMiss } from '../near-miss.ts';
import { perMod } from '../per-mod.ts';
import { classPlace, describePlace, isUncertain, placeIn } from '../places.ts';
import type { Fix } from '../problem.ts';
import { replaceSpan } from '../splices.ts';

/** Unreal's own roots, which any script class may derive from. */
const engineBases = ['UObject', 'AActor', 'UActorComponent'];

function gameClassNames({ contentTypes, gameClasses, otherBases }: Profile): string[] {
  return [
    ...contentTypes.flatMap(({ base, ancestors = [] }) => [base, ...ancestors]),
    ...gameClasses.map(({ name }) => name),
    ...otherBases,
    ...engineBases,
  ];
}

const gameNames = perMod(
  ({ profile }) => new Map(gameClassNames(profile).map((name) => [nameKey(name), name])),
);

const firstOfName = perMod(
  ({ classes }) => new Map(classes.toReversed().map((self) => [nameKey(self.name), self])),
);

function constructorsOf(self: ModClass): FunctionNode[] {
  return self.node.members.filter((member) => member.kind === 'function').filter(({ returns }) => !returns);
}

export const classDuplicate = check({
  code: 'class-duplicate',
  severity: 'error',
  on: 'class-in-mod',
  failing: 'class USeawall : UBuilding {}\nclass USeaWall : UBuilding {}',
  passing: 'class USeawall : UBuilding {}\nclass USeawalls : UBuilding {}',
  *run(self, mod) {
    const key = nameKey(self.name);
    const first = firstOfName(mod).get(key) ?? self;
    const inGame = gameNames(mod).get(key);
    if (inGame === undefined && (first === self || (isUncertain(mod, self) && isUncertain(mod, first))))
      return;
    const other = inGame ?? first.name;
    const where =
      inGame === undefined ? `at ${describePlace(classPlace(mod, first), self)}` : 'in the base game';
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
  on: 'class-in-mod',
  failing: 'class Usurper : UTrait { Usurper() { Cunning = 5; } }',
  passing: 'class UUsurper : UTrait {}\nclass Ledger {}',
  *run(self, mod) {
    if (!self.gameBase?.startsWith('U') || /^U[^a-z]/.test(self.name)) return;
    const name = `U${self.name.charAt(0).toUpperCase()}${self.name.slice(1)}`;
    yield {
      ...classPlace(mod, self),
      message: `Unreal expects a class derived from ${self.gameBase} to begin with U and a capital, as in ${name}.`,
      fix: renameUnused(mod, self, name),
    };
  },
});

/** Only where the name stands nowhere but in its own declaration. */
function renameUnused(mod: Mod, self: ModClass, name: string): Fix | undefined {
  // The new name may share its key with the old one, which is no clash.
  const taken = nameKey(name) !== nameKey(self.name) && classNameFault(mod, name) !== undefined;
  if (taken || usesOf(mod, self.name).length > 0) return undefined;
  const spans = [self.node.name, ...constructorsOf(self).map((node) => node.name)].filter(
    ({ text }) => text === self.name,
  );
  // From the end backwards, so that each splice leaves the spans before it as they were.
  return {
    title: `Rename it to ${name}`,
    edits: spans.toReversed().map((span) => replaceSpan(self.file, span, name)),
  };
}

export const baseCycle = check({
  code: 'base-cycle',
  severity: 'error',
  on: 'class-in-mod',
  failing: 'class UHen : UEgg {}\nclass UEgg : UHen {}',
  passing: 'class UHen : UEgg {}\nclass UEgg : UTrait {}',
  *run(self, mod) {
    if (!self.cyclic || !self.node.parent) return;
    const path = new Set([self.name]);
    let parent: string | undefined = self.node.parent.text;
    for (; parent !== undefined && !path.has(parent); parent = mod.find(parent)?.node.parent?.text)
      path.add(parent);
    // A class that only hangs from a circle is mended when the circle is.
    if (parent !== self.name) return;
    yield {
      ...placeIn(mod, self.file, self.node.parent),
      message: `${self.name} derives from itself: ${[...path, self.name].join(' → ')}. Give one of these another parent.`,
    };
  },
});

export const baseUnknown = check({
  code: 'base-unknown',
  severity: 'warning',
  on: 'class-in-mod',
  failing: 'class UBold : UTriat {}',
  passing: 'class UTithe : UPolicy {}\nclass UMeek : UTimid {}\nclass ULedger : UObject {}',
  *run(self, mod) {
    const { parent } = self.node;
    if (!parent || self.gameBase !== parent.text || gameNames(mod).get(nameKey(parent.text)) === parent.text)
      return;
    const others = mod.classes.filter((other) => other !== self && !other.ancestors.includes(self.name));
    const meant = nearMiss(parent.text, [...gameNames(mod).values(), ...others.map(({ name }) => name)]);
    const advice =
      meant === undefined ? 'If the game or another mod has it, all is well.' : `Did you mean ${meant}?`;
    yield {
      ...placeIn(mod, self.file, parent),
      message: `${parent.text} is not in this mod or the documented API, so ${self.name} has no form and its values go unchecked. ${advice}`,
      fix:
        meant === undefined
          ? undefined
          : { title: `Derive from ${meant}`, edits: [replaceSpan(self.file, parent, meant)] },
    };
  },
});

export const ctorName = check({
  code: 'ctor-name',
  severity: 'error',
  on: 'class',
  failing: 'class UBolder : UTrait { UBold() { Tactics = 5; } }',
  passing: 'class UBolder : UTrait { UBolder() { Prepare(); } void Prepare() { Tactics = 5; } }',
  *run(self, mod) {
    const all = constructorsOf(self).filter(({ name }) => !name.text.startsWith('~'));
    for (const { name, macro, parameters, qualifiers } of all) {
      if (name.text === self.name) continue;
      const onlyCandidate = all.length === 1 && !macro && parameters.length + qualifiers.length === 0;
      yield {
        ...placeIn(mod, self.file, name),
        message: `${name.text}() has no return type, so it is taken for a constructor, which must be named ${self.name} like its class.`,
        fix: onlyCandidate
          ? { title: `Rename it to ${self.name}`, edits: [replaceSpan(self.file, name, self.name)] }
          : undefined,
      };
    }
  },
});

import { check } from '../check.ts';
import { nearMiss } from '../../game/nearest.ts';
import { lookup } from '../../mod/lookup.ts';
import { perMod } from '../../mod/per-mod.ts';
import { placeIn } from '../places.ts';
import { replaceSpan } from '../splices.ts';
import { gameClassNames } from './game-classes.ts';

/** Each unknown parent with what it may be a slip for. Once each, as a whole mod may build on another's class. */
const unknownBases = perMod(({ profile, classes }) => {
  const inGame = gameClassNames(profile);
  const bases = new Set(classes.flatMap(({ gameBase }) => gameBase ?? []));
  return new Map(
    [...bases]
      .filter((base) => !inGame.includes(base))
      .map((base) => {
        const others = classes.filter(({ gameBase }) => gameBase !== base).map(({ name }) => name);
        return [base, nearMiss(base, [...inGame, ...others])];
      }),
  );
});

/** Null where it is unknown and resembles nothing, and undefined where it is known. */
const meantBy = lookup((mod, base: string) =>
  unknownBases(mod).has(base) ? (unknownBases(mod).get(base) ?? null) : undefined,
);

export const baseCycle = check({
  code: 'base-cycle',
  severity: 'error',
  when: 'A class derives from itself; shows the path.',
  on: 'class-in-mod',
  failing: 'class UHen : UEgg {}\nclass UEgg : UHen {}',
  passing: 'class UHen : UEgg {}\nclass UEgg : UTrait {}',
  *run(self, mod) {
    if (!self.cyclic || !self.node.parent) return;
    const path = [self.name, ...self.ancestors];
    const closing = mod.find(path.at(-1) ?? '')?.node.parent?.text;
    // A class that only hangs from a circle is mended when the circle is.
    if (closing !== self.name && closing !== self.node.name.text) return;
    yield {
      ...placeIn(mod, self.file, self.node.parent),
      message: `${self.name} derives from itself: ${[...path, self.name].join(' → ')}. Give one of these another parent.`,
    };
  },
});

export const baseUnknown = check({
  code: 'base-unknown',
  severity: 'warning',
  when: 'The parent is neither in the mod nor documented.',
  fix: 'Takes the nearest name.',
  on: 'class-in-mod',
  failing: 'class UBold : UTriat {}',
  passing: 'class UTithe : UPolicy {}\nclass UMeek : UTimid {}\nclass ULedger : UObject {}',
  *run(self, mod) {
    const { parent } = self.node;
    const meant = parent && self.ancestors.length === 0 ? meantBy(mod, parent.text) : undefined;
    if (!parent || meant === undefined) return;
    const advice =
      meant === null ? 'If the game or another mod has it, all is well.' : `Did you mean ${meant}?`;
    yield {
      ...placeIn(mod, self.file, parent),
      message: `${parent.text} is not in this mod or the documented API, so ${self.name} has no form and its values go unchecked. ${advice}`,
      fix:
        meant === null
          ? undefined
          : { title: `Derive from ${meant}`, edits: [replaceSpan(self.file, parent, meant)] },
    };
  },
});

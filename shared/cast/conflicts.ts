import type { Outcome } from '../engine/outcome.ts';
import { trait } from '../game/types/trait.ts';
import { isList } from '../game/value.ts';
import type { ContentClass, Mod } from '../mod/model.ts';
import { classesOfType, labelOf, type Holding } from './holdings.ts';
import { unknownProperty } from './tally.ts';

const property = 'ConflictingTraits';

export interface Rival {
  readonly name: string;
  readonly label: string;
  /** Whose list names the other. */
  readonly listedBy: 'both' | 'this' | 'rival';
}

function listed(modClass: ContentClass | undefined): readonly string[] {
  const list = modClass?.values[property];
  return isList(list) ? list.filter((entry) => typeof entry === 'string') : [];
}

function rivalsAmong(
  mod: Mod,
  self: ContentClass,
  names: readonly string[],
  others: readonly ContentClass[],
): readonly Rival[] {
  const ours = new Set(listed(self));
  const theirs = new Set(others.filter((other) => listed(other).includes(self.name)).map(({ name }) => name));
  return [...new Set(names)]
    .filter((name) => name !== self.name && (ours.has(name) || theirs.has(name)))
    .map((name) => {
      const listedBy = !theirs.has(name) ? 'this' : ours.has(name) ? 'both' : 'rival';
      return { name, label: labelOf(mod, name), listedBy };
    });
}

/** Every trait that cannot be held with this one, whichever of the two says so. */
export function rivalsOf(mod: Mod, self: ContentClass): readonly Rival[] {
  const others = classesOfType(mod, trait);
  return rivalsAmong(mod, self, [...listed(self), ...others.map(({ name }) => name)], others);
}

/** Those of a character's traits that conflict with this one. Unknown if none does but a list cannot be read. */
export function heldRivals(
  mod: Mod,
  self: ContentClass,
  holdings: readonly Holding[],
): Outcome<readonly Rival[]> {
  const held = holdings.filter(({ type, name }) => type === trait && name !== self.name);
  const others = held.flatMap(({ modClass }) => modClass ?? []);
  const rivals = rivalsAmong(
    mod,
    self,
    held.map(({ name }) => name),
    others,
  );
  const unread = [self, ...others].find((candidate) => candidate.values[property] === undefined);
  if (unread && held.length > 0 && rivals.length === 0) return unknownProperty(unread, property);
  return { known: true, value: rivals };
}

/** The pairs of traits that a character holds although the game would not allow it. */
export function clashesIn(holdings: readonly Holding[]): readonly (readonly [string, string])[] {
  const traits = holdings.filter(({ type }) => type === trait);
  return traits.flatMap((first, index) =>
    traits
      .slice(index + 1)
      .filter(
        (second) =>
          listed(first.modClass).includes(second.name) || listed(second.modClass).includes(first.name),
      )
      .map((second) => [first.label, second.label] as const),
  );
}

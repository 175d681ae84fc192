import { classesOfType } from '../cast/holdings.ts';
import { trait as traitType } from '../game/types/trait.ts';
import { isScriptPath } from '../mod/files.ts';
import type { Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { type Concerns, concernsOf, rivalsAmong } from './concerns.ts';
import { type Doubt, Doubts } from './doubts.ts';
import { quantitiesOf } from './quantities.ts';
import { type CourtTrait, courtTrait } from './traits.ts';

export interface TraitList {
  /** By name. */
  readonly traits: readonly CourtTrait[];
  readonly concerns: Concerns;
}

/** Script that was not read may hold traits that the court never hears of. */
function doubtUnread({ unreadable, scripts }: Mod, doubts: Doubts): void {
  const doubt = (file: string, line: number, reason: string): void =>
    doubts.add({ class: '', member: '', reason, file, line, instead: 'What cannot be read is left out.' });
  for (const { path, reason } of unreadable) if (isScriptPath(path)) doubt(path, 1, reason);
  for (const { path, faults, position } of scripts.values())
    if (faults[0])
      doubt(path, position(faults[0].start).line, `There is a syntax error. ${faults[0].message}`);
}

const ownNames = perMod((mod) => classesOfType(mod, traitType).map(({ name }) => name));

/** A batch of campaigns opens thousands of courts with the same traits. */
const prepared = perMod(() => new Map<string, TraitList & { readonly doubts: readonly Doubt[] }>());

/** The mod's traits and these others, for one court. What is unknown of them is added to its doubts. */
export function traitsFor(mod: Mod, others: readonly string[], doubts: Doubts): TraitList {
  const names = [...new Set([...ownNames(mod), ...others])].sort();
  const key = JSON.stringify(names);
  let list = prepared(mod).get(key);
  if (!list) {
    const found = new Doubts(0);
    doubtUnread(mod, found);
    const traits = names.map((name, index) => courtTrait(mod, name, index, found));
    list = {
      traits,
      concerns: concernsOf(traits, rivalsAmong(traits), quantitiesOf(mod)),
      doubts: found.list(),
    };
    prepared(mod).set(key, list);
  }
  for (const doubt of list.doubts) doubts.add(doubt);
  // Each court gives up on a method for itself.
  const traits = list.traits.map((trait) => ({
    ...trait,
    gainRule: trait.gainRule && { ...trait.gainRule },
    lossRule: trait.lossRule && { ...trait.lossRule },
    apply: trait.apply && { ...trait.apply },
    remove: trait.remove && { ...trait.remove },
  }));
  return { traits, concerns: list.concerns };
}

import type { Outcome } from '../engine/outcome.ts';
import { trait } from '../game/types/trait.ts';
import type { Mod } from '../mod/model.ts';
import { assumptionsOf, type Assumptions, type Cast } from './cast-schema.ts';
import { classesOfType } from './holdings.ts';
import { settingOf } from './setting.ts';
import { sheetOf, type Sheet } from './sheet.ts';
import { runRule, verdictOf, type Verdict } from './verdict.ts';

export interface TraitResult {
  readonly name: string;
  readonly canBeGained: Outcome<boolean> | undefined;
  readonly canBeLost: Outcome<boolean> | undefined;
  readonly verdict: Verdict;
}

export interface CharacterReport {
  readonly sheet: Sheet;
  readonly traits: readonly TraitResult[];
}

export interface CastReport {
  readonly assumptions: Assumptions;
  readonly characters: readonly CharacterReport[];
}

/** Every character against every trait of the mod. */
export function castReport(mod: Mod, cast: Cast): CastReport {
  const setting = settingOf(cast);
  const all = classesOfType(mod, trait);
  const characters = cast.characters.map((character) => {
    const sheet = sheetOf(mod, character, setting);
    const traits = all.map((one) => ({
      name: one.name,
      canBeGained: runRule(mod, one, 'CanBeGained', sheet),
      canBeLost: runRule(mod, one, 'CanBeLost', sheet),
      verdict: verdictOf(mod, one, sheet, setting),
    }));
    return { sheet, traits };
  });
  return { assumptions: assumptionsOf(cast), characters };
}

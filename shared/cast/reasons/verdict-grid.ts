import { trait } from '../../game/types/trait.ts';
import type { ContentClass, Mod } from '../../mod/model.ts';
import type { Cast } from '../cast-schema.ts';
import { hasTrait } from '../change-cast.ts';
import { classesOfType } from '../holdings.ts';
import { settingOf } from '../setting.ts';
import { type Sheet, sheetOf } from '../sheet.ts';
import { type Verdict, verdictOf } from '../verdict.ts';

export interface Total {
  readonly gain: number;
  readonly have: number;
  readonly unknown: number;
}

/** Every character against every trait. A cell is worked out when it is first asked for. */
export interface VerdictGrid {
  readonly traits: readonly ContentClass[];
  readonly at: (character: number, trait: number) => Verdict | undefined;
  readonly totalOf: (characters: readonly number[], traits: readonly number[]) => Total;
}

export function verdictGrid(mod: Mod, cast: Cast): VerdictGrid {
  const [traits, setting] = [classesOfType(mod, trait), settingOf(cast)];
  const rows: { readonly sheet: Sheet; readonly verdicts: Verdict[] }[] = [];
  const at: VerdictGrid['at'] = (row, column) => {
    const [character, one] = [cast.characters[row], traits[column]];
    if (!character || !one) return undefined;
    const { sheet, verdicts } = (rows[row] ??= { sheet: sheetOf(mod, character, setting), verdicts: [] });
    return (verdicts[column] ??= verdictOf(mod, one, sheet, setting));
  };
  const totalOf: VerdictGrid['totalOf'] = (characters, columns) => {
    const total = { gain: 0, have: 0, unknown: 0 };
    for (const row of characters) {
      for (const column of columns) {
        const [kind, character] = [at(row, column)?.kind, cast.characters[row]];
        if (kind === 'can-gain' || kind === 'may-gain') total.gain++;
        if (kind === 'unknown') total.unknown++;
        if (character && hasTrait(character, traits[column]?.name ?? '')) total.have++;
      }
    }
    return total;
  };
  return { traits, at, totalOf };
}

import type { ReactNode } from 'react';
import type { Cast, Character } from '../../shared/cast/cast-schema.ts';
import { settingOf, type Setting } from '../../shared/cast/setting.ts';
import { sheetOf, type Sheet } from '../../shared/cast/sheet.ts';
import type { ContentClass, Mod } from '../../shared/mod/model.ts';
import type { Status } from './cast/status.ts';

/** The class being previewed, as something that a character may have or lack. */
export interface Focus {
  readonly modClass: ContentClass;
  readonly isHeld: (character: Character) => boolean;
  readonly withHeld: (character: Character, held: boolean) => Character;
  /** Names the button that gives it to this character, or takes it away. */
  readonly action: (character: string, held: boolean) => string;
  readonly status: (sheet: Sheet, setting: Setting) => Status;
  readonly summary: (rows: readonly Row[]) => string;
  /** Stands under the table. */
  readonly notes?: ReactNode;
  /** Explains the status of the character at this place in the cast. */
  readonly why?: (cast: Cast, index: number) => ReactNode;
  /** Stands in the selected character's sheet. */
  readonly detail?: (sheet: Sheet) => ReactNode;
}

/** One character as they are now, and without and with the class in focus. */
export interface Row {
  readonly now: Sheet;
  readonly before: Sheet;
  readonly after: Sheet;
  readonly held: boolean;
  readonly status?: Status;
}

export function rowsOf(mod: Mod, cast: Cast, focus: Focus | undefined): readonly Row[] {
  const setting = settingOf(cast);
  return cast.characters.map((character) => {
    const now = sheetOf(mod, character, setting);
    if (!focus) return { now, before: now, after: now, held: false };
    const held = focus.isHeld(character);
    const other = sheetOf(mod, focus.withHeld(character, !held), setting);
    return {
      now,
      before: held ? other : now,
      after: held ? now : other,
      held,
      status: focus.status(now, setting),
    };
  });
}

import type { ReactElement } from 'react';
import { lastDay } from '../../../shared/cast/cast-schema.ts';
import { daysInYear, nextSeasonStart, seasonOf, seasons } from '../../../shared/game/calendar.ts';
import type { NumberType } from '../../../shared/rules/word.ts';
import { editCast } from '../../previews/cast/edit-cast.ts';
import { numberTyped } from './number-entry.ts';
import { SelectCell } from './select-cell.tsx';
import { TextCell } from './text-cell.tsx';
import classes from './world.module.css';

const days: NumberType = { kind: 'number', int: true, limits: [0, lastDay] };

function setDay(day: number | undefined): void {
  editCast((cast) => ({ ...cast, day }), 'Change the date');
}

/** The first day of this day's year that lies in the season. */
function dayIn(season: string | undefined, near: number): number {
  let day = near - (near % daysInYear);
  for (let passed = 0; passed < seasons.length && seasonOf(day) !== season; passed++)
    day = nextSeasonStart(day);
  return day > lastDay ? day - daysInYear : day;
}

export function DateInput({ day }: { readonly day: number }): ReactElement {
  return (
    <div className={classes.date}>
      Day
      <span>
        <TextCell
          label="Day"
          isNumber
          shown={String(day)}
          parse={(text) => numberTyped(days, text)}
          onChange={setDay}
        />
      </span>
      <SelectCell
        label="Season"
        value={seasonOf(day)}
        options={seasons.map((value) => ({ value, label: value }))}
        onChange={(season) => setDay(dayIn(season, day))}
      />
      of year {Math.floor(day / daysInYear) + 1}
    </div>
  );
}

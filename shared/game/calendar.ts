/** From mock data in the game's interface code. The game sends its own at run time, so a scenario may differ. */
export const daysInMonth = 28;
export const daysInYear = 12 * daysInMonth;

export const seasons = ['Spring', 'Summer', 'Autumn', 'Winter'] as const;

export type Season = (typeof seasons)[number];

const daysInSeason = daysInYear / seasons.length;

/** Spring is the third month to the fifth. Day 0 is assumed to be the first of a year, and so in winter. */
const daysBeforeSpring = 2 * daysInMonth;

function sinceSpring(day: number): number {
  return (((day - daysBeforeSpring) % daysInYear) + daysInYear) % daysInYear;
}

export function seasonOf(day: number): Season {
  return seasons[Math.floor(sinceSpring(day) / daysInSeason)] ?? 'Spring';
}

export function nextSeasonStart(day: number): number {
  return day + daysInSeason - (sinceSpring(day) % daysInSeason);
}

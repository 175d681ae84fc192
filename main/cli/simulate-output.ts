import { numberText } from '../../shared/cast/number-text.ts';
import { daysInYear } from '../../shared/game/calendar.ts';
import {
  conflictWording,
  type NumberAssumption,
  numberAssumptions,
  numberNames,
} from '../../shared/simulation/assumptions.ts';
import type { Spread } from '../../shared/simulation/census.ts';
import { causes, causeWording } from '../../shared/simulation/chronicle.ts';
import type { CourtResult } from '../../shared/simulation/simulate.ts';
import { dateText, type Person, type Timeline } from '../../shared/simulation/timeline.ts';
import { countText, flickerText, shareText, unboundText } from '../../shared/simulation/wording.ts';

/** The first column is set to the left, and the figures to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i] ?? 0) : cell.padStart(widths[i] ?? 0))).join('  '),
  );
}

function assumptionLines({ assumptions }: CourtResult): string[] {
  const numbers = numberNames.map((name) => {
    const { label, unit }: NumberAssumption = numberAssumptions[name];
    const value = assumptions[name];
    return `${label.toLowerCase()} ${value}${unit ? ` ${value === 1 ? unit.slice(0, -1) : unit}` : ''}`;
  });
  const seen = assumptions.gettersIncludeBonuses ? 'with' : 'without';
  return [
    `Assumed: ${numbers.slice(0, 6).join(', ')},`,
    `  ${numbers.slice(6).join(', ')}.`,
    `  A conflict ${conflictWording[assumptions.conflict].toLowerCase()}. Rules see stats ${seen} their bonuses.`,
  ];
}

function traitLines({ traits, traitDays, assumptions: { years, size } }: CourtResult): string[] {
  if (traits.length === 0) return ['This mod has no traits.'];
  const shown = [...new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * years)))];
  const names = traits.map(({ label, uncertain }) => (uncertain ? `${label} (?)` : label));
  return [
    ...table([
      ['Who has it', ...shown.map((year) => (year === 0 ? 'Start' : `Year ${year}`))],
      ...traits.map(({ holders }, i) => [
        names[i] ?? '',
        ...shown.map((year) => shareText(holders[traitDays.indexOf(year * daysInYear)] ?? 0, size)),
      ]),
    ]),
    '',
    ...table([
      ['How it came and went', ...causes.map((cause) => causeWording[cause])],
      ...traits.map(({ counts }, i) => [names[i] ?? '', ...causes.map((cause) => countText(counts[cause]))]),
    ]),
    ...(traits.some(({ uncertain }) => uncertain)
      ? ['(?) Part of it, or of a trait that it hangs on, is unknown: see the warnings.']
      : []),
  ];
}

function statLines({ stats, percentiles }: CourtResult): string[] {
  const cells = (spread: Spread | undefined): string[] =>
    spread?.map((value) => numberText(value)) ?? percentiles.map(() => 'unknown');
  const heads = percentiles.map((percent) => `${percent}%`);
  return table([
    ['Percentiles', 'At the start', ...heads, '  At the end', ...heads],
    ...stats.map(({ name, spreads }) => [name, '', ...cells(spreads[0]), '', ...cells(spreads.at(-1))]),
  ]);
}

export function courtLines(result: CourtResult): string[] {
  const lived = `Characters who lived: ${countText(result.lives)}.`;
  const notes = [lived, unboundText(result) ?? [], flickerText(result) ?? []].flat();
  return [...assumptionLines(result), ...notes, '', ...traitLines(result), '', ...statLines(result)];
}

export function timelineLines(timeline: Timeline): string[] {
  const { arrived, died, parents, successor, entries, omitted } = timeline;
  const named = ({ name, number }: Person): string => `${name} (#${number})`;
  const line = ({ day, age }: Timeline['arrived'], text: string): string =>
    `  ${`${dateText(day)}, aged ${age}`.padEnd(28)}${text}`;
  const descent = parents.length > 0 ? `, the child of ${parents.map(named).join(' and ')}` : '';
  return [
    '',
    named(timeline),
    line(arrived, `Comes to court${descent}`),
    ...entries.map((entry) => line(entry, entry.text)),
    ...(omitted > 0 ? [`  ${countText(omitted)} later changes were counted but not kept.`] : []),
    ...(died && successor ? [line(died, `Dies, and is succeeded by ${named(successor)}`)] : []),
  ];
}

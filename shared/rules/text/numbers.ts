import { daysInMonth, daysInYear } from '../../game/calendar.ts';
import { looksWidened, shortestFloat32 } from '../../script/literals.ts';
import type { Word } from '../word.ts';
import { stop, type TextToken } from './tokens.ts';

/** Moves the decimal point, which multiplying would do with noise: 0.07 * 100 is not 7. */
export function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

const units = new Map(Object.entries({ day: 1, week: 7, month: daysInMonth, year: daysInYear }));

/** The length of a unit of time, as in `3 months`. */
export function daysIn(unit: string): number | undefined {
  return units.get(unit.replace(/s$/, ''));
}

/** `5%` is 0.05. `0.1f` is the 32-bit number nearest to 0.1, as in script. */
export function numberOf(token: TextToken): number {
  const plain = Number.parseFloat(token.text);
  const value = token.text.endsWith('f') ? Math.fround(plain) : plain;
  // Much of Europe writes thousands so, and nobody needs that last zero in a fraction.
  if (/^[1-9]\d{0,2}\.\d\d0$/.test(token.text))
    stop(token, `${token.text} could be ${token.text.replace('.', '')} or ${plain}. Write one of those.`);
  if (!Number.isFinite(value)) stop(token, 'This number is too large.');
  return token.text.endsWith('%') ? shifted(value, -2) : value;
}

/** `tactics +10%` would add 0.1, and `tax +15` would add 1500%. Neither is what its writer meant. */
export function refuseWrongUnit(token: TextToken, { name, gives }: Word): void {
  if (gives.kind !== 'number') return;
  const { text } = token;
  if (!gives.percent && (gives.usual?.[1] ?? 0) > 1 && text.endsWith('%'))
    stop(token, `${name} is a plain number, not a percentage. Write it without the %.`);
  if (gives.percent && /^\d{1,3}$/.test(text) && Number(text) > 1)
    stop(token, `${name} is a percentage. Write ${text}%, or ${text}00% if you mean that much.`);
}

export function numberText(value: number, percent = false): string {
  if (looksWidened(value)) return `${shortestFloat32(value)}f`;
  const hundredths = shifted(value, 2);
  return percent && Number.isFinite(hundredths) && shifted(hundredths, -2) === value
    ? `${hundredths}%`
    : String(value);
}

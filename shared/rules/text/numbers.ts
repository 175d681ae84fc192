import { looksWidened, shortestFloat32 } from '../../script/literals.ts';
import { stop, type TextToken } from './tokens.ts';

/** Moves the decimal point, which multiplying would do with noise: 0.07 * 100 is not 7. */
export function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** `5%` is 0.05. `0.1f` is the 32-bit number nearest to 0.1, as in script. */
export function numberOf(token: TextToken): number {
  const plain = Number.parseFloat(token.text);
  const value = token.text.endsWith('f') ? Math.fround(plain) : plain;
  if (!Number.isFinite(value)) stop(token, 'This number is too large.');
  return token.text.endsWith('%') ? shifted(value, -2) : value;
}

export function numberText(value: number, percent = false): string {
  if (looksWidened(value)) return `${shortestFloat32(value)}f`;
  const hundredths = shifted(value, 2);
  return percent && Number.isFinite(hundredths) && shifted(hundredths, -2) === value
    ? `${hundredths}%`
    : String(value);
}

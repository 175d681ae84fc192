import { type Datum, plainText } from '../data.ts';
import type { Type } from '../types.ts';

/** Assumed to follow Unreal's `SanitizeFloat`: at most six decimals, and at least one. */
function printFloat(value: number): string {
  return Math.abs(value) < 1e21 ? (value + 0).toFixed(6).replace(/(\.\d+?)0+$/, '$1') : String(value);
}

/** How a value reads when it is added to a string; undefined where that is not known. */
export function printer(type: Type): ((datum: Datum) => string) | undefined {
  if (type.kind === 'number')
    return (datum) => (type.form === 'float' ? printFloat(Number(datum)) : String(Number(datum)));
  if (type.kind === 'bool') return (datum) => (datum === true ? 'true' : 'false');
  if (type.kind === 'name') return (datum) => plainText(datum) || 'None';
  return type.kind === 'string' || type.kind === 'text' ? plainText : undefined;
}

const radixes: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** The printer for `{Value :specifier}` in a format string, whose specifiers follow Python's. */
export function formatter(type: Type, specifier: string): ((datum: Datum) => string) | undefined {
  const plain = printer(type);
  if (specifier === '') return plain;
  const parts = /^(?:(.)?([<>]))?(\+?)(#?)(0?)(\d{0,3})(?:\.(\d{1,2}))?([bdfoxX]?)$/.exec(specifier);
  if (!plain || !parts) return undefined;
  const [, fill = ' ', align, plus, marked, zeros, width, decimals, letter = ''] = parts;
  const pad = (text: string, left: boolean): string =>
    left ? text.padStart(Number(width), fill) : text.padEnd(Number(width), fill);
  if (type.kind !== 'number') return (datum) => pad(plain(datum), align === '>');
  const radix = type.form === 'float' ? undefined : radixes[letter];
  return (datum) => {
    const size = Math.abs(Number(datum));
    let digits = decimals === undefined ? plain(size) : size.toFixed(Number(decimals));
    if (radix) digits = letter === 'X' ? size.toString(radix).toUpperCase() : size.toString(radix);
    const prefix = (Number(datum) < 0 ? '-' : (plus ?? '')) + (marked && radix ? `0${letter}` : '');
    return zeros ? prefix + digits.padStart(Number(width), '0') : pad(prefix + digits, align !== '<');
  };
}

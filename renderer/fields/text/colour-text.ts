import type { Parsed } from './parsed.ts';

/** Linear red, green, blue and alpha, as `FLinearColor` holds them. */
export type Colour = readonly number[];

function toByte(linear: number): number {
  const level = Math.min(1, Math.max(0, linear));
  return Math.round(255 * (level <= 0.0031308 ? level * 12.92 : 1.055 * level ** (1 / 2.4) - 0.055));
}

/** The shortest decimal that shows as this byte, so that the script stays readable. */
function fromByte(byte: number): number {
  const level = byte / 255;
  const exact = level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  const rounded = [1, 2, 3, 4].map((places) => Number(exact.toFixed(places)));
  return rounded.find((candidate) => toByte(candidate) === byte) ?? exact;
}

/** The sRGB code of what a screen shows for the colour, without its alpha. */
export function showHex(colour: Colour): string {
  const bytes = colour.slice(0, 3).map((channel) => toByte(channel).toString(16).padStart(2, '0'));
  return `#${bytes.join('')}`;
}

/** Reads `#rrggbb`. Alpha, and each channel that already shows as its byte, keep their exact number. */
export function parseHex(typed: string, before: Colour): Parsed<Colour> {
  const digits = typed.trim().replace(/^#/, '');
  if (!/^[\da-f]{6}$/i.test(digits)) {
    return {
      fault: 'A colour code has six digits from 0 to F, such as #8a2b2b.',
      unfinished: /^[\da-f]{0,5}$/i.test(digits),
    };
  }
  return {
    value: before.map((channel, index) => {
      if (index > 2) return channel;
      const byte = Number.parseInt(digits.slice(index * 2, index * 2 + 2), 16);
      return toByte(channel) === byte ? channel : fromByte(byte);
    }),
  };
}

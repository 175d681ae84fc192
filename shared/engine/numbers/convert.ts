import { Unknown } from '../data.ts';
import type { NumberType } from '../types.ts';

export function wholeRange({ form, bits }: NumberType): readonly [number, number] {
  return form === 'unsigned' ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
}

/** Brings an exact result into a type: rounds to 32 bits, or wraps around. */
export function fitter(type: NumberType): (value: number) => number {
  if (type.form === 'float') return type.bits === 32 ? Math.fround : (value) => value;
  if (type.bits === 64) {
    return (value) => {
      if (Number.isSafeInteger(value) && (value >= 0 || type.form === 'signed')) return value + 0;
      throw new Unknown('The preview computes 64-bit whole numbers only up to 2 to the power of 53.');
    };
  }
  const spare = 32 - type.bits;
  return type.form === 'signed'
    ? (value) => (value << spare) >> spare
    : (value) => (value << spare) >>> spare;
}

/** Gives undefined where no value changes. */
export function converter(from: NumberType, to: NumberType): ((value: number) => number) | undefined {
  if (from.name === to.name || (to.form === 'float' && to.bits === 64)) return undefined;
  const fit = fitter(to);
  if (from.form !== 'float' || to.form === 'float') return fit;
  const limit = to.bits === 64 ? 2 ** 53 : 2 ** 31;
  return (value) => {
    if (value > -limit - 1 && value < limit) return fit(Math.trunc(value));
    throw new Unknown(
      `${value} does not fit in ${to.name}, so the result depends on the player's processor.`,
    );
  };
}

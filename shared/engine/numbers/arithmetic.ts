import { Unknown } from '../data.ts';
import type { NumberType } from '../types.ts';
import { fitter, wholeRange } from './convert.ts';

export type Operation = (left: number, right: number) => number;

/** AngelScript stops a script that divides by zero, for floats too. */
function divisor(value: number): number {
  if (value === 0) throw new Unknown('The script divides by zero, which is an error in the game.');
  return value;
}

function inRange(value: number, [least, most]: readonly [number, number]): number {
  if (value >= least && value <= most) return value;
  throw new Unknown('The result is too large for its type, which is an error in the game.');
}

export function arithmetic(operator: string, type: NumberType): Operation | undefined {
  const fit = fitter(type);
  const whole = type.form !== 'float';
  const range: readonly [number, number] = whole ? wholeRange(type) : [-Number.MAX_VALUE, Number.MAX_VALUE];
  switch (operator) {
    case '+':
      return (a, b) => fit(a + b);
    case '-':
      return (a, b) => fit(a - b);
    case '*':
      return whole && type.bits === 32 ? (a, b) => fit(Math.imul(a, b)) : (a, b) => fit(a * b);
    case '/':
      return whole
        ? (a, b) => fit(inRange(Math.trunc(a / divisor(b)), range))
        : (a, b) => fit(a / divisor(b));
    case '%':
      return (a, b) => {
        // The processor divides to find a remainder, so the smallest int over -1 overflows here too.
        if (whole && b === -1) inRange(-a, range);
        return fit(a % divisor(b));
      };
    case '**':
      return whole
        ? (a, b) => fit(inRange(b < 0 && a !== 0 ? 0 : a ** b, range))
        : (a, b) => inRange(fit(a ** b), range);
    default:
      return undefined;
  }
}

const bitOperations: Readonly<Record<string, (a: bigint, b: bigint, bits: number) => bigint>> = {
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, bits) => a << (b & BigInt(bits - 1)),
  // The reverse of JavaScript: `>>` fills with zeros, and `>>>` keeps the sign.
  '>>': (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
  '>>>': (a, b, bits) => BigInt.asIntN(bits, a) >> (b & BigInt(bits - 1)),
};

export function bitwise(operator: string, type: NumberType): Operation | undefined {
  const operation = bitOperations[operator];
  if (!operation || type.form === 'float') return undefined;
  const fit = fitter(type);
  return (a, b) => {
    const result = operation(BigInt(a), BigInt(b), type.bits);
    return fit(
      Number(type.form === 'signed' ? BigInt.asIntN(type.bits, result) : BigInt.asUintN(type.bits, result)),
    );
  };
}

/** AngelScript compares three ways and takes NaN as the greater. */
export const comparisons: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => !(a <= b),
  '>=': (a, b) => !(a < b),
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

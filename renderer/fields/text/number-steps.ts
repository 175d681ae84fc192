import { isPercentage, type NumberField } from './number-text.ts';

function baseStep(field: NumberField): number {
  if (field.kind === 'int') return 1;
  const coarse = isPercentage(field) ? 0.01 : field.scale === 'multiplier' ? 0.05 : 1;
  if (field.usual === undefined || field.usual[1] <= field.usual[0]) return coarse;
  const fine = Number(`1e${Math.floor(Math.log10((field.usual[1] - field.usual[0]) / 20))}`);
  return Math.min(coarse, fine);
}

/** The value after an arrow key: `steps` is ±1, ±10 with Shift or ±0.1 with Alt. */
export function stepped(field: NumberField, value: number, steps: number): number {
  const by = field.kind === 'int' ? Math.sign(steps) * Math.ceil(Math.abs(steps)) : steps * baseStep(field);
  // Rounding to the larger term's precision drops the noise that subtraction leaves near zero.
  const places = 14 - Math.floor(Math.log10(Math.max(Math.abs(value), Math.abs(by))));
  const next = Number((value + by).toFixed(Math.min(100, Math.max(0, places))));
  const floored = field.scale === 'chance' || field.nonNegative === true;
  const lowest = floored ? Math.min(0, value) : -Infinity;
  const highest = field.scale === 'chance' ? Math.max(1, value) : Infinity;
  return Math.min(highest, Math.max(lowest, next)) || 0;
}

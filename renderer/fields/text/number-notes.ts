import { shifted } from '../../../shared/rules/text/numbers.ts';
import { isPercentage, plainNumber, showNumber, type NumberField } from './number-text.ts';

export function multiplierMeaning(value: number): string {
  if (value === 1) return 'no change';
  if (value === 0) return 'none at all';
  if (value < 0) return 'reversed';
  const change = Number(shifted(Math.abs(value - 1), 2).toPrecision(10));
  return `${plainNumber(change)}% ${value > 1 ? 'more' : 'less'}`;
}

/** Whether the value helps or hurts, where the field says which way is better. */
export function leaning(field: NumberField, value: number): 'better' | 'worse' | undefined {
  const neutral = field.scale === 'multiplier' ? 1 : 0;
  if (field.better === undefined || value === neutral) return undefined;
  return value > neutral === (field.better === 'higher') ? 'better' : 'worse';
}

/** With its sign of scale: `15%`, `×1.5`, `30`. */
export function numberWithScale(field: NumberField, value: number): string {
  if (isPercentage(field)) return `${showNumber(field, value)}%`;
  return (field.scale === 'multiplier' ? '×' : '') + plainNumber(value);
}

export function usualRange(field: NumberField): string | undefined {
  return field.usual?.map((end) => numberWithScale(field, end)).join(' to ');
}

import type { Field } from '../../../shared/game/field.ts';
import { shifted } from '../../../shared/rules/text/numbers.ts';
import type { Fault, Parsed } from './parsed.ts';

export type NumberField = Field & { readonly kind: 'int' | 'float' };

const plain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const unfinished = /^[+-]?([.,]?|[\d.,]+e[+-]?)$/i;

export function isPercentage(field: NumberField): boolean {
  return field.scale === 'chance' || field.scale === 'fraction';
}

const decimal = new Intl.NumberFormat('en-GB', { useGrouping: false, maximumSignificantDigits: 17 });

/** The same in every locale, and without an exponent where that stays readable. */
export function plainNumber(value: number): string {
  const text = String(value);
  return text.includes('e-') && Math.abs(value) >= 1e-12 ? decimal.format(value) : text;
}

/** What the field's input holds for a value of the script. */
export function showNumber(field: NumberField, value: number): string {
  return plainNumber(isPercentage(field) ? shifted(value, 2) : value);
}

function withoutSeparators(text: string): Parsed<string> {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const readings = [text.replace(',', ''), plainNumber(Number(text.replace(',', '.')))];
    return { fault: `${text} could mean ${readings.join(' or ')}. Which is it?`, readings };
  }
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) return { value: text.replaceAll(',', '') };
  if (/^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(text)) {
    return { value: text.replaceAll('.', '').replace(',', '.') };
  }
  if (/^[+-]?[1-9]\d{0,2}(\s\d{3})+([.,]\d*)?$/.test(text)) {
    return { value: text.replace(/\s/g, '').replace(',', '.') };
  }
  return { value: text.replace(',', '.') };
}

function breaksOff(code: string): boolean {
  return /[-+*/(,:]$/.test(code) || code.split('(').length > code.split(')').length;
}

function rangeFault(field: NumberField, text: string, value: number): Fault | undefined {
  if (!Number.isFinite(value)) return { fault: `${text} is too large for the game to hold.` };
  if (value === 0 && /^[^e]*[1-9]/i.test(text)) return { fault: `${text} is too small to tell from 0.` };
  if (field.kind === 'float') return undefined;
  if (!Number.isInteger(value)) return { fault: `This takes a whole number, and ${text} is not one.` };
  if (value < -(2 ** 31) || value >= 2 ** 31) {
    return { fault: `${text} does not fit: whole numbers run from -2147483648 to 2147483647.` };
  }
  return undefined;
}

/** Reads a typed number as the script's value. Text that is no number, and may be script, gives `code`. */
export function parseNumber(field: NumberField, typed: string): Parsed<number> | { readonly code: string } {
  const text = typed.trim().replaceAll('−', '-');
  const bare = text.replace(/\s*%$/, '');
  if (unfinished.test(bare)) return { fault: 'Type a number.', unfinished: true };

  // With its `f` a number is script, whose unit is never a percentage.
  const digits = isPercentage(field) ? bare : bare.replace(/(?<=^[+-]?[\d.]*[\d.])f$/i, '');
  const cleaned = withoutSeparators(digits);
  if ('fault' in cleaned) return cleaned;
  if (!plain.test(cleaned.value)) {
    if (/^[+-]?[\d.,\s]+$/.test(digits)) return { fault: `${text} is not a number.` };
    return breaksOff(text) ? { fault: `${text} is not finished.`, unfinished: true } : { code: text };
  }
  if (bare !== text && !isPercentage(field)) {
    return { fault: 'This is not a percentage: leave out the % sign.', unfinished: true };
  }

  const number = Number(cleaned.value);
  const value = isPercentage(field) && Number.isFinite(number) ? shifted(number, -2) : number;
  return rangeFault(field, text, value) ?? { value: value === 0 ? 0 : value };
}

/** For places that cannot hold script, such as an entry of a map. */
export function parsePlainNumber(field: NumberField, typed: string): Parsed<number> {
  const parsed = parseNumber(field, typed);
  return 'code' in parsed ? { fault: `${parsed.code} is not a number.` } : parsed;
}

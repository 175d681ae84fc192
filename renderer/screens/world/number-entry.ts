import { limitsOf } from '../../../shared/rules/word-values.ts';
import type { NumberType } from '../../../shared/rules/word.ts';
import { parsePlainNumber, showNumber, type NumberField } from '../../fields/text/number-text.ts';
import type { Parsed } from '../../fields/text/parsed.ts';

function fieldOf({ int, percent }: NumberType): NumberField {
  return int ? { kind: 'int' } : { kind: 'float', ...(percent && { scale: 'fraction' }) };
}

export function numberShown(type: NumberType, value: unknown): string {
  return typeof value === 'number' ? showNumber(fieldOf(type), value) + (type.percent ? '%' : '') : '';
}

/** No text means that the fact is not stated. Whatever passes here, the file's schema accepts. */
export function numberTyped(type: NumberType, text: string): Parsed<number | undefined> {
  if (text.trim() === '') return { value: undefined };
  const parsed = parsePlainNumber(fieldOf(type), text);
  if ('fault' in parsed) return parsed;
  const [least, most] = limitsOf(type);
  if (parsed.value < least) return { fault: `It must be at least ${numberShown(type, least)}.` };
  return parsed.value > most ? { fault: `It must be at most ${numberShown(type, most)}.` } : parsed;
}

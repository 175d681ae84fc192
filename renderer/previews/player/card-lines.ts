import { labelOf } from '../../../shared/cast/holdings.ts';
import { numberText, signedText } from '../../../shared/cast/number-text.ts';
import { tidy } from '../../../shared/cast/tally.ts';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import { fieldLabel, type Field, type NumberOptions } from '../../../shared/game/field.ts';
import { isList, isRecord, isTextKey, type Value } from '../../../shared/game/value.ts';
import type { ContentClass, Mod } from '../../../shared/mod/model.ts';

export interface CardLine {
  readonly label: string;
  readonly text: string;
  readonly tone?: 'green' | 'red';
  /** Words for the player, or their key, which stand under the label in place of `text`. */
  readonly passage?: Value;
  /** A CSS colour. */
  readonly swatch?: string;
}

export function roleValue(modClass: ContentClass, role: NonNullable<Field['role']>): Value | undefined {
  const property = propertyWithRole(modClass.type, role);
  return property === undefined ? '' : modClass.values[property];
}

function quantityText(field: NumberOptions, value: number, signed: boolean): string {
  const format = signed ? signedText : numberText;
  if (field.scale === 'multiplier') return `×${numberText(value)}`;
  if (field.scale) return `${format(tidy(value * 100))}%`;
  return field.unit ? `${format(value)} ${field.unit}` : format(value);
}

function valueText(mod: Mod, field: Field, value: Value): string {
  if (isTextKey(value)) return `key ${value.ns}/${value.key}`;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return quantityText(field, value, false);
  if (typeof value === 'string') return field.kind === 'class' ? labelOf(mod, value) : value;
  const inner = 'of' in field ? field.of : field;
  if (isList(value)) return value.map((item) => valueText(mod, inner, item)).join(', ');
  if (!isRecord(value)) return '';
  return Object.entries(value)
    .map(([key, item]) => `${key} ${valueText(mod, inner, item)}`)
    .join(', ');
}

/** Unreal's colours are linear, which CSS can take as they are. */
function swatchOf(value: readonly Value[]): string {
  return `color(srgb-linear ${value.slice(0, 3).map(Number).join(' ')})`;
}

/** `signed` marks a number as a change, so that it has a sign and is coloured as good or bad. */
export function cardLine(
  mod: Mod,
  modClass: ContentClass,
  property: string,
  signed: boolean,
): readonly CardLine[] {
  const state = modClass.properties[property];
  if (!state || state.origin === 'default') return [];
  const { field, value } = state;
  const label = fieldLabel(property, field);
  if (value === undefined) return [{ label, text: 'unknown' }];
  if (isTextKey(value) || (field.kind === 'text' && value !== ''))
    return [{ label, text: '', passage: value }];
  if (field.kind === 'colour' && isList(value)) return [{ label, text: '', swatch: swatchOf(value) }];
  if (typeof value !== 'number' || (field.kind !== 'int' && field.kind !== 'float')) {
    const text = valueText(mod, field, value);
    return text === '' ? [] : [{ label, text }];
  }
  const change = value - (field.scale === 'multiplier' ? 1 : 0);
  if (signed && change === 0) return [];
  const coloured = (signed || field.scale === 'multiplier') && field.better !== undefined && change !== 0;
  const tone = change > 0 === (field.better === 'higher') ? 'green' : 'red';
  return [{ label, text: quantityText(field, value, signed), tone: coloured ? tone : undefined }];
}

/** All that the class sets, but for what heads its card. */
export function declaredLines(mod: Mod, modClass: ContentClass, signed: boolean): readonly CardLine[] {
  return Object.entries(modClass.type.properties)
    .filter(([, { role }]) => role !== 'name' && role !== 'description' && role !== 'icon')
    .flatMap(([property]) => cardLine(mod, modClass, property, signed));
}

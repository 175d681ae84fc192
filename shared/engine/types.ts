import type { Value } from '../game/value.ts';
import type { Declared, DeclaredClass } from './symbols.ts';

export interface NumberType {
  readonly kind: 'number';
  readonly name: string;
  readonly form: 'signed' | 'unsigned' | 'float';
  readonly bits: number;
}

export interface EnumType {
  readonly kind: 'enum';
  readonly name: string;
  readonly members: readonly string[];
  /** Where it is false the members' numbers are not known, so a value is held as its member's name. */
  readonly complete: boolean;
  readonly declared?: Declared;
}

export interface ShapedType {
  readonly kind: 'struct' | 'object';
  readonly name: string;
  readonly shape: () => Shape;
}

export type ContainerType =
  | { readonly kind: 'list' | 'set'; readonly name: string; readonly of: Type }
  | { readonly kind: 'map'; readonly name: string; readonly key: Type; readonly of: Type };

/** Two types are the same when their names are. */
export type Type =
  | NumberType
  | EnumType
  | ShapedType
  | ContainerType
  | {
      readonly kind: 'bool' | 'string' | 'text' | 'name' | 'void' | 'null' | 'unknown';
      readonly name: string;
    }
  /** `TSubclassOf<base>`, or with `exact` the result of `base::StaticClass()`. */
  | { readonly kind: 'class'; readonly name: string; readonly base: string; readonly exact: boolean }
  /** What a loop over a map yields. */
  | { readonly kind: 'pair'; readonly name: string; readonly key: Type; readonly of: Type };

export interface Slot {
  readonly name: string;
  readonly type: Type;
  /** The game's default, where it is not the type's empty value. */
  readonly initial?: Value | undefined;
  /** The slot is read through this method and cannot be written. */
  readonly getter?: string;
  /** The rule word whose fact it holds. */
  readonly word?: string | undefined;
  /** Its script name is not published, so only a bridge call reaches it. */
  readonly hidden?: boolean;
}

/** The members of a class or struct, inherited ones first. */
export interface Shape {
  readonly name: string;
  /** A struct, which is copied on assignment. */
  readonly byValue: boolean;
  readonly slots: readonly Slot[];
  /** Its own name and those of its ancestors, as far as they are known. */
  readonly lineage: readonly string[];
  /** The script that declares it and its ancestors, nearest first. */
  readonly classes: readonly DeclaredClass[];
  /** `content` derives from a content type. A `world` object, such as a character, is mostly unpublished. */
  readonly origin: 'content' | 'world' | 'other';
  /** The base-game class, such as `UTimid`, whose unpublished values and methods it starts from. */
  readonly hiddenBase?: string | undefined;
}

const number = (name: string, form: NumberType['form'], bits: number): NumberType => ({
  kind: 'number',
  name,
  form,
  bits,
});

const wholeTypes = new Map<string, NumberType>();

export function wholeType(form: 'signed' | 'unsigned', bits: number): NumberType {
  const typeName = `${form === 'signed' ? 'int' : 'uint'}${bits === 32 ? '' : bits}`;
  const type = wholeTypes.get(typeName) ?? number(typeName, form, bits);
  wholeTypes.set(typeName, type);
  return type;
}

export const int = wholeType('signed', 32);
export const uint = wholeType('unsigned', 32);
export const int64 = wholeType('signed', 64);
export const uint64 = wholeType('unsigned', 64);
export const float32 = number('float32', 'float', 32);
/** In this dialect `float` has 64 bits. */
export const float = number('float', 'float', 64);
export const bool: Type = { kind: 'bool', name: 'bool' };
export const string: Type = { kind: 'string', name: 'FString' };
export const text: Type = { kind: 'text', name: 'FText' };
export const name: Type = { kind: 'name', name: 'FName' };
export const nothing: Type = { kind: 'void', name: 'void' };
export const nullptr: Type = { kind: 'null', name: 'nullptr' };
export const unknown: Type = { kind: 'unknown', name: '?' };

export function classType(base: string, exact = false): Type {
  return { kind: 'class', name: exact ? `${base}::StaticClass()` : `TSubclassOf<${base}>`, base, exact };
}

export function listType(of: Type): Type {
  return { kind: 'list', name: `TArray<${of.name}>`, of };
}

export function setType(of: Type): Type {
  return { kind: 'set', name: `TSet<${of.name}>`, of };
}

export function mapType(key: Type, of: Type): Type {
  return { kind: 'map', name: `TMap<${key.name}, ${of.name}>`, key, of };
}

/** A type of the game's, with no script behind it. */
export function gameShaped(
  kind: ShapedType['kind'],
  typeName: string,
  slots: readonly Slot[],
  more: Partial<Shape> = {},
): ShapedType {
  const shape: Shape = {
    name: typeName,
    byValue: kind === 'struct',
    slots,
    lineage: [typeName, 'UObject'],
    classes: [],
    origin: 'other',
    ...more,
  };
  return { kind, name: typeName, shape: () => shape };
}

export const colour = gameShaped('struct', 'FLinearColor', [
  { name: 'R', type: float32 },
  { name: 'G', type: float32 },
  { name: 'B', type: float32 },
  { name: 'A', type: float32, initial: 1 },
]);

const narrowNumbers = [8, 16].flatMap((bits) => [wholeType('signed', bits), wholeType('unsigned', bits)]);

export const builtInTypes: ReadonlyMap<string, Type> = new Map([
  ...[
    int,
    uint,
    int64,
    uint64,
    float32,
    float,
    bool,
    string,
    text,
    name,
    nothing,
    colour,
    ...narrowNumbers,
  ].map((type): [string, Type] => [type.name, type]),
  ['int32', int],
  ['uint32', uint],
  ['double', float],
  ['float64', float],
  ['UClass', classType('UObject')],
  ['UObject', gameShaped('object', 'UObject', [])],
]);

export function isShaped(type: Type): type is ShapedType {
  return type.kind === 'struct' || type.kind === 'object';
}

export function isContainer(type: Type): type is ContainerType {
  return type.kind === 'list' || type.kind === 'set' || type.kind === 'map';
}

/** Whether assigning it makes a copy of more than one value. */
export function isAggregate(type: Type): boolean {
  return type.kind === 'struct' || isContainer(type);
}

export function slotIndex(shape: Shape, slotName: string): number {
  return shape.slots.findLastIndex((slot) => slot.name === slotName && !slot.hidden);
}

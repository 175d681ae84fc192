import type { Field } from '../../../shared/game/field.ts';
import { entry } from '../../../shared/game/profile.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { classesOfBase } from '../../../shared/mod/references.ts';
import { valueFault } from '../../../shared/mod/value-fault.ts';
import { parseHex } from './colour-text.ts';
import { parsePlainNumber } from './number-text.ts';
import type { Parsed } from './parsed.ts';
import { startingValue, structFields } from './value-text.ts';

const identifier = /^[A-Za-z_]\w*$/;

function sameWord(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function parseMember(mod: Mod, name: string, text: string): Parsed<Value> {
  const fact = entry(mod.profile.enums, name);
  const members = fact?.members.map((member) => member.name) ?? [];
  const typed = text.replace(`${name}::`, '');
  const known = members.find((member) => sameWord(member, typed));
  if (known !== undefined) return { value: known };
  if (fact?.complete === true) return { fault: `${text} is not one of ${members.join(', ')}.` };
  if (identifier.test(typed)) return { value: typed };
  return { fault: `“${text}” cannot be a member of ${name}: use letters, digits and _ only.` };
}

/** A class's name begins with its base's letter, U or A, which people leave out. Other text stays as it is. */
export function withClassPrefix(mod: Mod, base: string, typed: string): string {
  const prefix = /^[UA](?=[A-Z])/.exec(base)?.[0];
  if (prefix === undefined || !identifier.test(typed) || mod.find(typed)) return typed;
  const hasPrefix = typed.startsWith(prefix) && /^.[^a-z]/.test(typed);
  return hasPrefix ? typed : `${prefix}${typed.charAt(0).toUpperCase()}${typed.slice(1)}`;
}

function parseClass(mod: Mod, base: string, text: string): Parsed<Value> {
  const typed = text.replace(/::StaticClass\(\)$/, '');
  const classes = classesOfBase(mod, base);
  if (classes.some(({ name }) => name === typed)) return { value: typed };
  const matches = classes.filter(({ name, label }) => sameWord(name, typed) || sameWord(label, typed));
  const [match] = matches;
  if (matches.length > 1)
    return { fault: `“${text}” could be ${matches.map(({ name }) => name).join(' or ')}.` };
  if (match !== undefined) return { value: match.name };
  // With `::StaticClass()` it is script, and meant to the letter.
  if (identifier.test(typed)) return { value: typed === text ? withClassPrefix(mod, base, typed) : typed };
  return { fault: `No class is called “${text}”. A class name has letters, digits and _ only.` };
}

function parseColumns(mod: Mod, field: Field, text: string): Parsed<Value> {
  const members = structFields(mod.profile, field);
  const cells = text.split('\t');
  if (cells.slice(members.length).some((cell) => cell.trim() !== '')) {
    return { fault: `There are more columns than ${members.map(([name]) => name).join(', ')}.` };
  }
  const record: Record<string, Value> = {};
  for (const [index, [name, member]] of members.entries()) {
    const cell = cells[index]?.trim() ?? '';
    const parsed =
      cell === '' ? { value: startingValue(mod.profile, member) } : parseEntry(mod, member, cell);
    if ('fault' in parsed) return { fault: `${name}: ${parsed.fault}` };
    record[name] = parsed.value;
  }
  return { value: record };
}

function parseByKind(mod: Mod, field: Field, typed: string): Parsed<Value> {
  const text = typed.trim();
  switch (field.kind) {
    case 'string':
    case 'text':
    case 'name':
      return { value: text };
    case 'int':
    case 'float':
      return parsePlainNumber(field, text);
    case 'bool':
      return /^(true|false)$/i.test(text)
        ? { value: sameWord(text, 'true') }
        : { fault: `${text} is neither true nor false.` };
    case 'colour':
      return parseHex(text, [0, 0, 0, 1]);
    case 'enum':
      return parseMember(mod, field.enum, text);
    case 'class':
      return text === '' ? { value: null } : parseClass(mod, field.base, text);
    case 'struct':
      return parseColumns(mod, field, typed);
    case 'asset':
    case 'unknown':
    case 'list':
    case 'set':
    case 'map':
      return { fault: 'This kind of value cannot be typed as text.' };
  }
}

/** Reads one whole typed or pasted value. Nothing is evaluated: `007` and `=1+1` stay text. */
export function parseEntry(mod: Mod, field: Field, typed: string): Parsed<Value> {
  const parsed = parseByKind(mod, field, typed);
  const fault = 'fault' in parsed ? undefined : valueFault(mod.profile, field, parsed.value);
  return fault === undefined ? parsed : { fault };
}

/** Equal for entries that the game takes for one: it compares names and strings without case. */
export function entryKey(value: Value): string {
  return JSON.stringify(value).toLowerCase();
}

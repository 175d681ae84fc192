import { isList, isRecord, type Value } from '../../game/value.ts';
import type { Section } from './extension-file.ts';

/** The modder's word for one declaration of each section. */
export const sectionNouns: Readonly<Record<Section, string>> = {
  enums: 'enum',
  structs: 'struct',
  types: 'content type',
  classes: 'base-game class',
  names: 'list of names',
  properties: 'property',
  methods: 'method',
  words: 'rule word',
};

export interface Summary {
  readonly name: string;
  readonly detail: string;
}

function shown(value: Value | undefined): string {
  if (isList(value)) return value.map(shown).join(', ');
  if (isRecord(value)) return `${shown(value['type'])} ${shown(value['name'])}`;
  return value === undefined ? '?' : String(value);
}

/** One line about a declaration, even one that is not sound. */
export function summaryOf(section: Section, item: Value): Summary {
  if (!isRecord(item)) return { name: JSON.stringify(item), detail: '' };
  const at = (key: string, fallback?: Value): string => shown(item[key] ?? fallback);
  switch (section) {
    case 'enums':
      return { name: at('name'), detail: at('members') };
    case 'structs':
      return { name: at('name'), detail: '' };
    case 'types':
      return { name: at('base'), detail: at('label', '') };
    case 'classes':
      return { name: at('name'), detail: `derives from ${at('base')}` };
    case 'names':
      return { name: at('list'), detail: at('names') };
    case 'properties':
      return { name: `${at('of')}.${at('name')}`, detail: at('type') };
    case 'methods':
      return {
        name: `${at('of')}.${at('name')}`,
        detail: `${at('returns')} (${at('parameters', [])})${item['const'] === true ? ' const' : ''}`,
      };
    case 'words':
      return {
        name: at('name'),
        detail: `${at('type')}, of ${/^[aeiou]/.test(at('of')) ? 'an' : 'a'} ${at('of')}`,
      };
  }
}

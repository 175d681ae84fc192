import { fieldLabel, type Field } from '../../shared/game/field.ts';
import type { Profile } from '../../shared/game/profile.ts';
import { structFields } from '../fields/text/value-text.ts';

export interface FormItem {
  readonly path: string;
  readonly field: Field;
  readonly label: string;
  /** Those of a struct, each of which has a row. */
  readonly members: readonly FormItem[];
  /** All that a filter may find it by, in lower case. */
  readonly words: string;
}

export interface FormGroup {
  readonly title: string;
  readonly items: readonly FormItem[];
}

function itemOf(profile: Profile, name: string, field: Field, prefix: string, context: string): FormItem {
  const label = fieldLabel(name, field);
  const path = prefix + name;
  const members = structFields(profile, field).map(([member, declared]) =>
    itemOf(profile, member, declared, `${path}.`, `${context} ${label}`),
  );
  return { path, field, label, members, words: `${context} ${label} ${path}`.toLowerCase() };
}

/** Groups come in the order of their first fields. */
export function formGroups(profile: Profile, fields: Readonly<Record<string, Field>>): readonly FormGroup[] {
  const groups = new Map<string, FormItem[]>();
  for (const [name, field] of Object.entries(fields)) {
    const title = field.group ?? 'General';
    groups.set(title, [...(groups.get(title) ?? []), itemOf(profile, name, field, '', title)]);
  }
  return Array.from(groups, ([title, items]) => ({ title, items }));
}

export interface Filter {
  readonly search: string;
  /** Leaves out what is still at the game's default. */
  readonly setOnly: boolean;
}

export const noFilter: Filter = { search: '', setOnly: false };

export function passes(filter: Filter, words: string, isSet: boolean): boolean {
  const wanted = filter.search.toLowerCase().split(/\s+/);
  return (isSet || !filter.setOnly) && wanted.every((word) => words.includes(word));
}

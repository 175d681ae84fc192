import type { Field } from '../game/field.ts';
import { entry } from '../game/profile.ts';
import { isList, isRecord, sameValue, type Value } from '../game/value.ts';
import { applyEdits } from '../mod/apply-edits.ts';
import type { Edit } from '../mod/edit.ts';
import type { Mod, PropertyState } from '../mod/model.ts';
import { usesOf } from '../mod/uses/find-uses.ts';
import { dropFromWorld } from './drop-from-world.ts';

function holds(mod: Mod, field: Field, value: Value, name: string): boolean {
  if (field.kind !== 'struct') return field.kind === 'class' && value === name;
  const members = Object.entries(entry(mod.profile.structs, field.struct)?.fields ?? {});
  return isRecord(value) && members.some(([key, member]) => holds(mod, member, value[key] ?? null, name));
}

/** The property's value without the class, or undefined where it does not name it. */
function without(mod: Mod, { field, value }: PropertyState, name: string): Value | undefined {
  if (field.kind === 'class') return value === name ? null : undefined;
  if ((field.kind === 'list' || field.kind === 'set') && isList(value)) {
    const kept = value.filter((item) => !holds(mod, field.of, item, name));
    return kept.length < value.length ? kept : undefined;
  }
  if (field.kind !== 'map' || !isRecord(value)) return undefined;
  const entries = Object.entries(value);
  const kept = entries.filter(
    ([key, item]) => !holds(mod, field.key, key, name) && !holds(mod, field.of, item, name),
  );
  return kept.length < entries.length ? Object.fromEntries(kept) : undefined;
}

/** Edits that take a class out of the lists, maps, class fields and sample world that name it, and the mod that they give. */
export function dropReferences(
  start: Mod,
  name: string,
): { readonly edits: readonly Edit[]; readonly mod: Mod } {
  const users = new Set(usesOf(start, name).map((use) => use.class));
  // Parents first, since a child's list begins with its parent's.
  const holders = start.classes
    .filter((holder) => users.has(holder.name))
    .toSorted((a, b) => a.ancestors.length - b.ancestors.length);
  const edits: Edit[] = [];
  let mod = start;
  for (const holder of holders) {
    for (const path of Object.keys(holder.properties)) {
      const state = mod.find(holder.name)?.properties[path];
      const value = state?.origin === 'own' ? without(mod, state, name) : undefined;
      if (value === undefined) continue;
      const target = { class: holder.name, path };
      // Unsetting is tidier, but may let through a parent's value that the class had overruled.
      const ways: readonly Edit[] = [
        { kind: 'unset', ...target },
        { kind: 'set', ...target, value },
      ];
      for (const edit of ways) {
        const result = applyEdits(mod, [edit]);
        if (!result.ok || !sameValue(result.mod.find(holder.name)?.properties[path]?.value, value)) continue;
        edits.push(edit);
        mod = result.mod;
        break;
      }
    }
  }
  const inWorld = dropFromWorld(mod, name);
  const result = applyEdits(mod, inWorld);
  return result.ok ? { edits: [...edits, ...inWorld], mod: result.mod } : { edits, mod };
}

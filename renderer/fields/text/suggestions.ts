import type { Evidence, Field } from '../../../shared/game/field.ts';
import { entry, type Profile } from '../../../shared/game/profile.ts';
import { isList, isRecord, type Value } from '../../../shared/game/value.ts';
import { lessonOn } from '../../../shared/mod/installed/learned-profile.ts';
import type { Topic } from '../../../shared/mod/installed/learning/lesson.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { lineupOf } from '../../../shared/mod/other-mods/lineup.ts';
import { classesOfBase } from '../../../shared/mod/references.ts';

export interface Suggestion {
  readonly value: string;
  /** A display name, where it differs from the value. */
  readonly label?: string;
  readonly source: Evidence | 'this mod' | 'outside';
  /** For a class outside the mod: "base game", or another mod's name. */
  readonly from?: string | undefined;
  readonly note?: string;
}

function listsOf(field: Field): readonly string[] {
  return 'suggest' in field ? (field.suggest ?? []) : [];
}

/** Two fields hold one kind of name when they share a role, and any list of the game's names. */
function alike(a: Field, b: Field): boolean {
  if (a === b) return true;
  if (listsOf(a).length > 0) return listsOf(a).some((list) => listsOf(b).includes(list));
  return a.role !== undefined && a.role === b.role;
}

function* namesIn(wanted: Field, field: Field, value: Value | undefined): Generator<string> {
  if (typeof value === 'string') {
    if (value !== '' && alike(wanted, field)) yield value;
  } else if ((field.kind === 'list' || field.kind === 'set') && isList(value)) {
    for (const item of value) yield* namesIn(wanted, field.of, item);
  } else if (field.kind === 'map' && isRecord(value)) {
    for (const key of Object.keys(value)) yield* namesIn(wanted, field.key, key);
  }
}

function seenNote(profile: Profile, topic: Topic): string | undefined {
  const { effect, seen } = lessonOn(profile, topic) ?? {};
  return seen && effect !== 'confirmed' ? `Seen in ${seen.from}, at ${seen.file}:${seen.line}.` : undefined;
}

function listedNames(profile: Profile, key: string): Suggestion[] {
  const list = entry(profile.names, key);
  if (!list) return [];
  return list.names.map((value) => {
    const note = seenNote(profile, { kind: 'name', of: key, name: value });
    if (note !== undefined) return { value, source: 'installed', note };
    return list.declared?.includes(value)
      ? { value, source: 'declared' }
      : { value, source: list.evidence, note: list.caveat };
  });
}

function nameSuggestions(mod: Mod, field: Field, owner: string | undefined): readonly Suggestion[] {
  const known = listsOf(field).flatMap((key) => listedNames(mod.profile, key));
  const used = mod.classes.flatMap((other) =>
    Object.values(other.name === owner ? {} : other.properties).flatMap((state) =>
      Array.from(namesIn(field, state.field, state.value), (value): Suggestion => ({
        value,
        source: 'this mod',
        note: `Used by ${other.label}.`,
      })),
    ),
  );
  const first = new Map<string, Suggestion>();
  for (const suggestion of [...known, ...used]) {
    const key = suggestion.value.toLowerCase();
    if (!first.has(key)) first.set(key, suggestion);
  }
  return [...first.values()].toSorted(
    (a, b) => Number(b.source === 'this mod') - Number(a.source === 'this mod'),
  );
}

function modSuggestions(mod: Mod): Suggestion[] {
  const { mods, withId } = lineupOf(mod);
  return mods.flatMap((one): Suggestion | [] => {
    const { id, name, neighbour } = one;
    return neighbour && id !== undefined && withId(id) === one
      ? { value: id, ...(name !== id && { label: name }), source: 'outside', from: `${neighbour.kind} mod` }
      : [];
  });
}

export function offersSuggestions(field: Field): boolean {
  if (field.kind === 'string' || field.kind === 'text')
    return listsOf(field).length > 0 || field.role === 'icon' || field.role === 'mod';
  return field.kind === 'name' || field.kind === 'class' || field.kind === 'enum';
}

/** What a picker offers in the class `owner`, which is left out of its own pickers. */
export function suggestionsFor(mod: Mod, field: Field, owner: string | undefined): readonly Suggestion[] {
  if (field.kind === 'class') {
    return classesOfBase(mod, field.base)
      .filter(({ name }) => name !== owner)
      .map(({ name, label, from }) => ({
        value: name,
        label,
        from,
        source: from === undefined ? 'this mod' : 'outside',
      }));
  }
  if (field.role === 'mod') return modSuggestions(mod);
  if (field.kind === 'enum') {
    const members = entry(mod.profile.enums, field.enum)?.members ?? [];
    return members.map(({ name, evidence }) => ({
      value: name,
      source: evidence,
      note: seenNote(mod.profile, { kind: 'member', of: field.enum, name }),
    }));
  }
  return offersSuggestions(field) ? nameSuggestions(mod, field, owner) : [];
}

/** Those that hold the search, best first: equal to it, then starting with it. */
export function matching(suggestions: readonly Suggestion[], search: string): readonly Suggestion[] {
  const wanted = search.trim().toLowerCase();
  const ranked = suggestions.map((suggestion) => {
    const texts = [suggestion.value.toLowerCase(), (suggestion.label ?? suggestion.value).toLowerCase()];
    const tests = [
      texts.includes(wanted),
      texts.some((text) => text.startsWith(wanted)),
      texts.some((text) => text.includes(wanted)),
    ];
    return { suggestion, rank: tests.indexOf(true) };
  });
  return ranked
    .filter(({ rank }) => rank >= 0)
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ suggestion }) => suggestion);
}

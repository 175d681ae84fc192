import type { ContentType } from '../game/content-type.ts';
import { propertyWithRole } from '../game/content-type.ts';
import { isList, type Value } from '../game/value.ts';
import { lookup } from '../mod/lookup.ts';
import { type ContentClass, isContent, type Mod, type ModClass } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import { isOutsidePath } from '../rules/generated.ts';
import type { ClassCheck, Report } from './check.ts';
import { classPlace, propertyPlace } from './places.ts';
import type { Fix } from './problem.ts';
import { atMethod } from './rules/own-methods.ts';

export type ReportPlace = Omit<Report, 'message'>;

export function onType(
  type: ContentType,
  run: (self: ContentClass, mod: Mod) => Iterable<Report>,
): ClassCheck['run'] {
  return (self, mod) => (isContent(self) && self.type.id === type.id ? run(self, mod) : []);
}

/**
 * The first of these properties and methods that the class itself writes. Undefined where it inherits them all,
 * so that a fault is reported once.
 */
export function ownPlace(mod: Mod, self: ModClass, ...names: string[]): ReportPlace | undefined {
  for (const name of names) {
    const method = self.methods[name];
    if (method?.class === self.name) return atMethod(mod, method);
    if (self.properties[name]?.origin === 'own') return { ...propertyPlace(mod, self, name), field: name };
  }
  return undefined;
}

const parents = perMod(({ classes }) => new Set(classes.flatMap(({ ancestors }) => ancestors[0] ?? [])));

export const isParent = lookup((mod, name: string) => parents(mod).has(name));

export function isAbstract(self: ModClass): boolean {
  return self.node.macro?.words.includes('Abstract') ?? false;
}

function isNameless({ type, values }: ModClass): boolean {
  const name = type && values[propertyWithRole(type, 'name') ?? ''];
  return typeof name === 'string' && name.trim() === '';
}

/** Only there to be derived from, so that it may leave anything to its children. */
export function isMould(mod: Mod, self: ModClass): boolean {
  return isAbstract(self) || (isNameless(self) && (isOutsidePath(self.file) || isParent(mod, self.name)));
}

/** What it leaves unset is the game's default: no ancestor is broken, or one whose script is not published. */
export function isAllSeen(mod: Mod, self: ModClass): boolean {
  return (
    self.gameBase === self.type?.base &&
    self.faults.length === 0 &&
    self.ancestors.every((name) => !mod.find(name)?.faults.length)
  );
}

/** Players meet it, and all its values are in sight. */
export function isFinished(mod: Mod, self: ModClass): boolean {
  return isAllSeen(mod, self) && !isMould(mod, self);
}

/**
 * Where to report that these properties, set or not, do not go together. Undefined for a class that is not
 * finished, and for one that takes them all from a finished ancestor, whose fault it is.
 */
export function placeOfFault(mod: Mod, self: ModClass, ...paths: string[]): ReportPlace | undefined {
  if (!isFinished(mod, self)) return undefined;
  const own = ownPlace(mod, self, ...paths);
  if (own) return own;
  const source = self.ancestors
    .flatMap((name) => mod.find(name) ?? [])
    .find((one) => !isMould(mod, one) || paths.some((path) => one.properties[path]?.origin === 'own'));
  return source && !isMould(mod, source) ? undefined : { ...classPlace(mod, self), field: paths[0] };
}

/** Undefined where the edit would be refused: the class is another's or broken, or code decides the value. */
export function fixBySetting(title: string, target: ModClass, path: string, value: Value): Fix | undefined {
  const state = target.properties[path];
  const isPlain = state?.value !== undefined && state.writes.every(({ form }) => /^(assign|add)$/.test(form));
  if (!isPlain || isOutsidePath(target.file) || target.faults.length > 0) return undefined;
  return { title, edits: [{ kind: 'set', class: target.name, path, value }] };
}

/** The names that a property holds, whether it is one class or a list. None where its value is unknown. */
export function namesIn(self: ModClass | undefined, path: string): string[] {
  const value = self?.values[path];
  return (isList(value) ? value : [value]).filter((name) => typeof name === 'string');
}

/** "a, b and c". */
export function listed(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(', '), ...parts.slice(-1)].filter(Boolean).join(' and ');
}

import type { Mod, ModClass, Place } from '../mod/model.ts';
import { contains, type Span } from '../script/span.ts';

export function placeIn(mod: Mod, file: string, { start, end }: Span): Place {
  return { file, line: mod.scriptAt(file)?.position(start).line ?? 1, span: { start, end } };
}

/** The place alone, of something that holds more. */
export function placeOf({ file, line, span }: Place): Place {
  return { file, line, span };
}

export function classPlace(mod: Mod, self: ModClass): Place {
  return placeIn(mod, self.file, self.node.name);
}

/** The class's last statement for a property, or else its name. */
export function propertyPlace(mod: Mod, self: ModClass, path: string): Place {
  const write = self.properties[path]?.writes.findLast((candidate) => candidate.class === self.name);
  return write ? placeOf(write) : classPlace(mod, self);
}

export function textOf(mod: Mod, file: string): string {
  return mod.scriptAt(file)?.text ?? '';
}

/** Under an `#if` that may be off, so that it may never meet what it seems to clash with. */
export function isUncertain(mod: Mod, { file, span }: Place): boolean {
  return mod.scriptAt(file)?.uncertain.some((region) => contains(region, span)) ?? false;
}

/** "line 4", or "Script/Other.as, line 4" when seen from another file. */
export function describePlace(place: Place, seenFrom: Place): string {
  return `${place.file === seenFrom.file ? '' : `${place.file}, `}line ${place.line}`;
}

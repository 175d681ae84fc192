import { manifestPath } from '../mod/files.ts';
import type { Mod, ModClass } from '../mod/model.ts';

/**
 * A file, or a class in it. A name alone would not do: it changes with each key while the class is renamed,
 * it is gone while the class is broken, and two classes may share it.
 */
export interface Selection {
  readonly file: string;
  /** The class's place among the names that the file held when it was last found. */
  readonly class?: { readonly index: number; readonly names: readonly string[] };
}

function classesIn(mod: Mod, file: string): readonly ModClass[] {
  return mod.classes.filter((candidate) => candidate.file === file);
}

export function selectionOf(mod: Mod, modClass: ModClass): Selection {
  const siblings = classesIn(mod, modClass.file);
  const index = siblings.findIndex((sibling) => sibling.span.start === modClass.span.start);
  return { file: modClass.file, class: { index, names: siblings.map((sibling) => sibling.name) } };
}

export function selectedClass(mod: Mod, selection: Selection): ModClass | undefined {
  const siblings = classesIn(mod, selection.file);
  if (selection.class === undefined) return undefined;
  const { index, names } = selection.class;
  const othersStayed =
    siblings.length === names.length && siblings.every((other, i) => i === index || other.name === names[i]);
  if (othersStayed) return siblings[index];
  const name = names[index] ?? '';
  if (mod.files[selection.file] === undefined) return mod.find(name);
  const namesakes = siblings.filter((sibling) => sibling.name === name);
  const namesakesBefore = names.slice(0, index).filter((other) => other === name).length;
  return namesakes[namesakesBefore];
}

/** The selection after the mod has changed. A class that has vanished is waited for while its file remains. */
export function followSelection(mod: Mod, selection: Selection): Selection {
  const found = selectedClass(mod, selection);
  if (found) return selectionOf(mod, found);
  const fileRemains =
    mod.files[selection.file] !== undefined || mod.unreadable.some((file) => file.path === selection.file);
  return fileRemains ? selection : { file: manifestPath };
}

/** The class that holds an offset, or else the file alone. */
export function selectionAt(mod: Mod, file: string, offset: number): Selection {
  const holder = classesIn(mod, file).findLast(({ span }) => span.start <= offset && offset <= span.end);
  return holder ? selectionOf(mod, holder) : { file };
}

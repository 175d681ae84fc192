import { lineEnd, lineStart } from '../script/lines.ts';
import { contains } from '../script/span.ts';
import { tokenise } from '../script/tokens.ts';
import type { Mod, Place } from './model.ts';
import { spacedName } from './names.ts';

export interface Use extends Place {
  /** The class that holds the use. */
  readonly class?: string | undefined;
  /** The line as typed. */
  readonly code: string;
}

/** Where script outside the class names it. Comments and strings do not count. */
export function usesOf(mod: Mod, className: string): readonly Use[] {
  const word = className.replace(/^.*::/, '');
  return [...mod.scripts.values()].flatMap(({ path, text, position }) => {
    if (!text.includes(word)) return [];
    const classes = mod.classes.filter(({ file }) => file === path);
    return tokenise(text).tokens.flatMap(({ kind, text: token, start, end }): Use[] => {
      if (kind !== 'word' || token !== word) return [];
      const holder = classes.find(({ span }) => contains(span, { start, end }))?.name;
      const code = text.slice(lineStart(text, start), lineEnd(text, start)).trim();
      return holder === className
        ? []
        : [{ file: path, line: position(start).line, span: { start, end }, class: holder, code }];
    });
  });
}

export interface ClassChoice {
  readonly name: string;
  readonly label: string;
  readonly inMod: boolean;
}

/** The classes that a `TSubclassOf<base>` can hold: the mod's, then the base game's. */
export function classesOfBase(mod: Mod, base: string): readonly ClassChoice[] {
  const own = mod.classes.filter(
    (candidate) =>
      (candidate.type?.base ?? candidate.gameBase) === base && mod.find(candidate.name) === candidate,
  );
  const games = mod.profile.gameClasses.filter(
    (candidate) => candidate.base === base && !mod.find(candidate.name),
  );
  return [
    ...own.map(({ name, label }) => ({ name, label, inMod: true })),
    ...games.map(({ name }) => ({ name, label: spacedName(name), inMod: false })),
  ];
}

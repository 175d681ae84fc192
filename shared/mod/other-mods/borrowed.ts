import type { Declared } from '../../engine/symbols.ts';
import { isGeneratedPath, isOutsidePath } from '../../rules/generated.ts';
import { namesIn, type ScriptName } from '../../script/names/names.ts';
import type { Span } from '../../script/span.ts';
import type { Neighbour } from '../installed/installation.ts';
import { neighbourOf } from '../installed/neighbours.ts';
import type { Mod, Outside, Script } from '../model.ts';
import { lastWord, meaningOf, symbolsOf } from '../uses/meaning.ts';

/** A name in the mod's script that another mod declares. */
export interface Borrowed {
  readonly name: string;
  readonly file: string;
  readonly span: Span;
  /** All who declare it. */
  readonly lenders: readonly Neighbour[];
}

interface Sieve {
  /** The last words of all that other mods declare. */
  readonly words: ReadonlySet<string>;
  readonly caught: WeakMap<Script, readonly ScriptName[]>;
}

const sieves = new WeakMap<Outside, Sieve>();

/** The words of a script that may mean another mod's name. Most scripts have none, and are not looked into. */
function suspectsIn({ outside }: Mod, script: Script): readonly ScriptName[] {
  const { words, caught } = sieves.get(outside) ?? {
    words: new Set(
      outside.declared.flatMap(({ name, source }) => (source.path.startsWith('Mods/') ? lastWord(name) : [])),
    ),
    caught: new WeakMap(),
  };
  const known = caught.get(script);
  if (known) return known;
  const hasAny = script.text.match(/[\w\p{L}\p{M}]+/gu)?.some((word) => words.has(word));
  const suspects = hasAny
    ? namesIn(script).filter(({ text, role }) => words.has(text) && role?.kind !== 'declares')
    : [];
  sieves.set(outside, { words, caught: caught.set(script, suspects) });
  return suspects;
}

export function lendersOf(mod: Mod, declared: readonly Declared[] = []): Neighbour[] {
  return declared.flatMap(({ source }) => neighbourOf(mod, source.path) ?? []);
}

/** In hand-written script. What generated script borrows is found at its source. */
export function borrowedNames(mod: Mod): Borrowed[] {
  return [...mod.scripts.values()].flatMap((script) =>
    (isGeneratedPath(script.path) ? [] : suspectsIn(mod, script)).flatMap((word) => {
      const name = meaningOf(mod, word) ?? '';
      const declared = symbolsOf(mod).get(name);
      if (!declared?.every(({ source }) => isOutsidePath(source.path))) return [];
      const { start, end } = word;
      return { name, file: script.path, span: { start, end }, lenders: lendersOf(mod, declared) };
    }),
  );
}

import { type Declared, qualify } from '../../engine/symbols.ts';
import { entry } from '../../game/profile.ts';
import { isGeneratedPath } from '../../rules/generated.ts';
import type { Span } from '../../script/span.ts';
import { keywords, type Token, tokenise } from '../../script/tokens.ts';
import type { Neighbour } from '../installed/installation.ts';
import { neighbourOf } from '../installed/neighbours.ts';
import type { Mod, Script } from '../model.ts';
import { declaredNames, outsideSymbols } from '../read-mod.ts';

/** A name in the mod's script that only other mods, or the game, declare. */
export interface Borrowed {
  readonly name: string;
  readonly file: string;
  readonly span: Span;
  /** All who declare it. */
  readonly lenders: readonly Neighbour[];
}

interface Mention extends Span {
  readonly name: string;
}

function tokensOf(text: string): Token[] {
  return tokenise(text).tokens.flatMap((token) => (token.kind === 'format' ? holesOf(text, token) : token));
}

function holesOf(text: string, { start, end }: Token): Token[] {
  return Array.from(text.slice(start, end).matchAll(/\{([^{}]*)\}/g), ({ index, 1: hole = '' }) => {
    const within = { start: start + index + 1, end: start + index + 1 + hole.length };
    return tokenise(text, { within }).tokens;
  }).flat();
}

const mentions = new WeakMap<Script, readonly Mention[]>();

/** The first mention of each name, leaving out members and whatever the file itself gives a type, such as a local. */
function mentionsIn(script: Script): readonly Mention[] {
  const known = mentions.get(script);
  if (known) return known;
  const [tokens, first, declared] = [tokensOf(script.text), new Map<string, Mention>(), new Set<string>()];
  let scope = '';
  for (const [i, { kind, text, start, end }] of tokens.entries()) {
    const before = tokens[i - 1];
    if (kind !== 'word' || before?.text === '.') continue;
    if (before?.kind === 'word' && !keywords.has(before.text)) declared.add(text);
    scope = qualify(before?.text === '::' && tokens[i - 2]?.kind === 'word' ? scope : '', text);
    if (!first.has(scope)) first.set(scope, { name: scope, start, end });
  }
  const found = [...first.values()].filter(({ name }) => !declared.has(name));
  mentions.set(script, found);
  return found;
}

export function lendersOf(mod: Mod, declared: readonly Declared[] = []): Neighbour[] {
  return declared.flatMap(({ source }) => neighbourOf(mod, source.path) ?? []);
}

/** In hand-written script. What generated script borrows is found at its source. */
export function borrowedNames(mod: Mod): Borrowed[] {
  const symbols = outsideSymbols(mod);
  const found = [...mod.scripts.values()].flatMap((script) =>
    isGeneratedPath(script.path)
      ? []
      : mentionsIn(script).flatMap(({ name, start, end }) => {
          const declared = symbols.get(name);
          return declared
            ? { name, file: script.path, span: { start, end }, lenders: lendersOf(mod, declared) }
            : [];
        }),
  );
  if (found.length === 0) return found;
  const own = new Set(declaredNames(mod).flatMap(({ name }) => [name, name.replace(/^.*::/, '')]));
  const isMember = (name: string): boolean =>
    mod.profile.contentTypes.some(
      ({ properties, state = {} }) => entry(properties, name) ?? entry(state, name),
    );
  return found.filter(({ name }) => !own.has(name) && !isMember(name));
}

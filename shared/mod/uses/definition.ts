import type { Declared } from '../../engine/symbols.ts';
import { namesIn } from '../../script/names/names.ts';
import type { Span } from '../../script/span.ts';
import { findEvent } from '../events/sources.ts';
import type { Mod, Place } from '../model.ts';
import { lastWord, meaningOf, memberNames, namespaceOf, symbolsOf } from './meaning.ts';

function placeAt(mod: Mod, file: string, { start, end }: Span): Place {
  return { file, line: mod.scriptAt(file)?.position(start).line ?? 1, span: { start, end } };
}

export function placeOfDeclared(mod: Mod, { source, node, declarator }: Declared): Place {
  return placeAt(mod, source.path, declarator?.name ?? ('name' in node ? node.name : node));
}

/** In the mod or outside it. Undefined for what only the profile knows, and for what nothing declares. */
export function definitionOf(mod: Mod, name: string): Place | undefined {
  const event = findEvent(mod, name);
  if (event) return { file: event.path, line: 1, span: { start: 0, end: 0 } };
  const [declared] = symbolsOf(mod).get(name) ?? [];
  if (declared) return placeOfDeclared(mod, declared);
  const [owner] = symbolsOf(mod).get(namespaceOf(name)) ?? [];
  const member = owner && memberNames(owner).find(({ text }) => text === lastWord(name));
  return member && placeAt(mod, owner.source.path, member);
}

/** A word of script, and what it means. */
export interface Pointed {
  readonly text: string;
  /** In full. A local has none. */
  readonly name: string | undefined;
  readonly definition: Place | undefined;
}

export function pointedAt(mod: Mod, file: string, offset: number): Pointed | undefined {
  const script = mod.scriptAt(file);
  const word = script && namesIn(script).find(({ start, end }) => start <= offset && offset <= end);
  if (!word) return undefined;
  const { text, role } = word;
  if (role?.kind === 'local') return { text, name: undefined, definition: placeAt(mod, file, role.at) };
  const name = meaningOf(mod, word);
  return { text, name, definition: name === undefined ? undefined : definitionOf(mod, name) };
}

import { qualify } from '../../engine/symbols.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { isGeneratedPath, isUntouched, sourceNamedIn } from '../../rules/generated.ts';
import { contains, type Span } from '../../script/span.ts';
import { classNameFault } from '../class-names.ts';
import type { Edit, Refusal } from '../edit.ts';
import { eventSources, findEvent } from '../events/sources.ts';
import { neighbourName, neighbourOf } from '../installed/neighbours.ts';
import type { Mod } from '../model.ts';
import { isIdentifier } from '../names.ts';
import { blindSpots } from '../uses/blind-spots.ts';
import { placeOfDeclared } from '../uses/definition.ts';
import { namespaceOf, symbolsOf } from '../uses/meaning.ts';
import { scriptOfEvent } from '../uses/target.ts';
import { eventNameFault } from './events.ts';
import { refuse } from './refused.ts';

/** Both names are in full. `other` is a function, a constant, a struct or an enum. */
export interface Renaming {
  readonly from: string;
  readonly to: string;
  readonly kind: 'class' | 'event' | 'other';
  /** Where it is declared. */
  readonly file: string;
  /** The class's extent, where another has its name too and keeps the uses. */
  readonly only?: Span | undefined;
}

/** Why the uses of a name cannot all be known. */
export function hiddenUseFault(mod: Mod, name: string): Refusal | undefined {
  const [first, ...others] = blindSpots(mod, name);
  if (!first) return undefined;
  const more = others.length > 0 ? ` So may ${others.map(({ file }) => file).join(', ')}.` : '';
  return {
    code: 'uses-hidden',
    message: `A fault in ${first.file} may hide a use of ${name}, so mend it first. ${first.message}${more}`,
    file: first.file,
    line: first.line,
  };
}

function refuseMissing(mod: Mod, name: string): never {
  const guess = nearest(
    name,
    [...eventSources(mod), ...mod.classes].map((other) => other.name),
  );
  const isMember = symbolsOf(mod).get(namespaceOf(name)) !== undefined;
  const message = isMember
    ? `${name} is a member. The studio renames only what stands outside any class.`
    : `The mod has no class ${name}.${didYouMean(guess)}`;
  return refuse(hiddenUseFault(mod, name) ?? { code: 'class-missing', message });
}

/** Refuses what is not the mod's own to rename. */
export function renamingOf(mod: Mod, { class: from, name, at }: Edit & { kind: 'rename-class' }): Renaming {
  const to = qualify(namespaceOf(from), name);
  const event = findEvent(mod, from);
  if (event && 'fault' in event) refuse({ code: 'file-unusable', file: event.path, ...event.fault });
  if (event) return { from, to, kind: 'event', file: event.path };
  const [first, second] = symbolsOf(mod).get(from) ?? [];
  if (!first) return refuseMissing(mod, from);
  const { file, line } = placeOfDeclared(mod, first);
  const owner = neighbourOf(mod, file);
  if (owner)
    refuse({
      code: 'read-only',
      message: `${from} belongs to ${neighbourName(owner)}, which the studio never changes.`,
    });
  const source = isGeneratedPath(file) ? sourceNamedIn(first.source.text) : undefined;
  if (source !== undefined)
    refuse({
      code: 'generated',
      message: `${from} is generated from ${source}. Change that instead.`,
      file,
      line,
    });
  const chosen = mod.classes.find(
    (one) => one.name === from && one.file === at?.file && contains(one.span, at.span),
  );
  if (second && chosen) return { from, to, kind: 'class', file: chosen.file, only: chosen.span };
  if (second && first.node.kind !== 'function') {
    const other = placeOfDeclared(mod, second);
    const message = `${from} is also declared at ${other.file}:${other.line}, so its uses could mean either. Rename one of the two in the window, or in its script.`;
    refuse({ code: 'class-duplicate', message, file, line });
  }
  const overload = symbolsOf(mod)
    .get(from)
    ?.find((one) => neighbourOf(mod, one.source.path));
  if (overload) {
    const other = placeOfDeclared(mod, overload);
    const message = `${from} is also declared at ${other.file}:${other.line}, so a call could mean either. Rename it in its script.`;
    refuse({ code: 'class-duplicate', message, file, line });
  }
  return { from, to, kind: first.node.kind === 'class' ? 'class' : 'other', file };
}

function nameFault(mod: Mod, { from, to, kind, only }: Renaming, word: string): Refusal | undefined {
  const script = kind === 'event' ? scriptOfEvent(mod, from) : undefined;
  if (script && !isUntouched(script.text))
    return {
      code: 'generated',
      message: `${script.path} has been changed by hand, and renaming would write it anew. See the problems.`,
      file: script.path,
    };
  if (kind === 'event') return eventNameFault(mod, word, from);
  const [rival] = isIdentifier(word) ? (symbolsOf(mod).get(to) ?? []) : [];
  const taken: Refusal | undefined = rival && {
    code: 'class-duplicate',
    message: `There is already a ${to}.`,
    ...placeOfDeclared(mod, rival),
  };
  const fault = classNameFault(mod, word, only ? undefined : from);
  // Only classes clash across namespaces, or by case.
  return kind === 'other' && fault?.file !== undefined ? taken : (fault ?? taken);
}

/** `word` is the new name as typed. */
export function renameFault(mod: Mod, renaming: Renaming, word: string): Refusal | undefined {
  const twin = [...mod.scripts.values()].find(({ faults, text }) => faults.length > 0 && text.includes(word));
  return (
    nameFault(mod, renaming, word) ??
    hiddenUseFault(mod, renaming.from) ??
    (twin && hiddenUseFault(mod, word))
  );
}

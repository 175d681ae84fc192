import { type Declared, isKind } from '../../../engine/symbols.ts';
import { isBridgePath } from '../../../rules/bindings.ts';
import { indentAt, withPlainLineEnds } from '../../../script/lines.ts';
import { applySplices, type Span, spanText, type Splice } from '../../../script/span.ts';
import { styleOf } from '../../../script/style.ts';
import { descendants, type Node } from '../../../script/walk.ts';
import { bridgeOf } from '../../bridge/bridge-state.ts';
import type { Mod } from '../../model.ts';
import { fileStem } from '../../names.ts';
import { declaredNames, outsideSymbols } from '../../read-mod.ts';
import type { Reading } from '../../read/read-class.ts';
import { globalNamesIn, type Named } from './global-names.ts';

export interface Copy {
  readonly text: string;
  /** The declarations outside the mod that it still names. */
  readonly uses: readonly Declared[];
}

/** One that nothing has, in the mod or outside it. */
function freeNamespace(mod: Mod, className: string): string {
  const taken = new Set(
    [...declaredNames(mod), ...mod.outside.declared].map(({ name }) => name.split('::')[0]),
  );
  const stem = `${fileStem(className).replace(/^(?=\d)/, '_')}Parts`;
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}

/** A piece as if it stood at the margin. A heredoc's lines are its text, and stay as they are. */
function lifted(text: string, span: Span, splices: readonly Splice[], indent = ''): string {
  const moved = splices.map((one) => ({ ...one, start: one.start - span.start, end: one.end - span.start }));
  const piece = withPlainLineEnds(applySplices(spanText(text, span), moved));
  if (piece.includes('"""')) return indent + piece;
  return piece.replaceAll(`\n${indentAt(text, span.start)}`, '\n').replace(/^(?=.)/gm, indent);
}

/**
 * An outside class as a file of the mod. The constants and functions of its own file that it uses come along, in a
 * namespace of their own, since one name may not be declared twice. Types stay where they are, for a copy of one would
 * be another type. Calls into its mod's bridge go to this mod's.
 */
export function copyText(mod: Mod, { declared: original, resolver }: Reading, name: string): Copy {
  const { source, node } = original;
  const [{ text }, style, parts] = [source, styleOf(source, node), freeNamespace(mod, name)];
  const [carried, uses] = [new Map<Declared, string>(), new Set<Declared>()];

  function carry(namesakes: readonly Declared[], { name: full }: Declared): string {
    const short = full.replace(/^.*::/, '');
    const isTaken = [...carried].some(([other, as]) => as === short && other.name !== full);
    const as =
      namesakes.flatMap((one) => carried.get(one) ?? [])[0] ??
      (isTaken ? `${full.replaceAll('::', '_')}_` : short);
    for (const one of namesakes) carried.set(one, as);
    return `${parts}::${as}`;
  }

  function spelt(typed: string, namespace: string): string {
    const namesakes = typed.startsWith('::')
      ? (outsideSymbols(mod).get(typed.slice(2)) ?? [])
      : resolver.lookUp(typed, namespace);
    const [found] = namesakes;
    const [, scope, last] = /^(.+)::(\w+)$/.exec(typed) ?? [];
    if (!found) return scope ? `${spelt(scope, namespace)}::${last}` : typed;
    if (found === original) return name;
    if (isBridgePath(found.source.path)) return `${bridgeOf(mod).namespace}::${last ?? typed}`;
    if (namesakes.every((one) => one.source === source && isKind(one, 'function', 'variables')))
      return carry(namesakes, found);
    uses.add(found);
    return found.name;
  }

  const respelt = (names: readonly Named[], namespace: string): Splice[] =>
    names.map((one) => ({ ...one, text: spelt(one.name, namespace) }));

  const { slots, classes } = resolver.shape(original);
  const isMember = (word: string): boolean =>
    slots.some((slot) => slot.name === word) ||
    classes.some((one) =>
      one.node.members.some((member) => member.kind === 'function' && member.name.text === word),
    );
  const constructors = node.members.flatMap((member) =>
    member.kind === 'function' && member.name.text === node.name.text ? member.name : [],
  );
  const named = [
    ...(node.parent ? [{ ...node.parent, name: node.parent.text }] : []),
    ...node.members.flatMap((member) => globalNamesIn(text, member, isMember)),
  ];
  const copy = lifted(text, node, [
    ...[node.name, ...constructors].map((one) => ({ ...one, text: name })),
    ...respelt(named, original.namespace),
  ]);

  const pieces = new Map<Node, string>();
  // It grows as it is gone through, by what each piece uses in turn.
  for (const [{ node: part, namespace }] of carried) {
    if (pieces.has(part)) continue;
    const beside = part.kind === 'variables' ? part.declarators : part.kind === 'function' ? [part] : [];
    const heads = beside.map((one) => ({
      ...one.name,
      text: spelt(one.name.text, namespace).replace(/^.*::/, ''),
    }));
    const inner = globalNamesIn(text, part, () => false);
    pieces.set(part, lifted(text, part, [...heads, ...respelt(inner, namespace)], style.indent));
  }
  // A mixin is called as if it were a method, and stays where it is.
  for (const one of [node, ...pieces.keys()].flatMap((part) => [...descendants(part)])) {
    const [found] = one.kind === 'member' ? resolver.lookUp(one.member.text, original.namespace) : [];
    if (isKind(found, 'function') && found.node.qualifiers.includes('mixin')) uses.add(found);
  }
  const ordered = [...pieces].sort(([a], [b]) => a.start - b.start).map(([, piece]) => piece);
  const head = ordered.length > 0 ? `namespace ${parts}\n{\n${ordered.join('\n\n')}\n}\n\n` : '';
  return { text: `${head}${copy}\n`.replaceAll('\n', style.lineBreak), uses: [...uses] };
}

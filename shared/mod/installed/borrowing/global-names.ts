import type { TypeNode } from '../../../script/ast.ts';
import type { Span } from '../../../script/span.ts';
import { descendants, type Node } from '../../../script/walk.ts';

/** A name as typed, with any namespace before it. */
export interface Named extends Span {
  readonly name: string;
}

function typeNames(text: string, type: TypeNode | undefined): Named[] {
  if (!type) return [];
  const [qualifier = '', typed = ''] =
    /^(const\s+)?((?:\s*::\s*|\w)+)/.exec(text.slice(type.start, type.end))?.slice(1) ?? [];
  const start = type.start + qualifier.length;
  return [
    { name: type.name, start, end: start + typed.length },
    ...type.args.flatMap((one) => typeNames(text, one)),
  ];
}

function typesIn(node: Node): readonly (TypeNode | undefined)[] {
  if (node.kind === 'function') return [node.returns, ...node.parameters.map(({ type }) => type)];
  return node.kind === 'variables' || node.kind === 'for-each' || node.kind === 'construct'
    ? [node.type]
    : [];
}

function localsIn(node: Node): readonly (string | undefined)[] {
  if (node.kind === 'function') return node.parameters.map(({ name }) => name?.text);
  if (node.kind === 'variables') return node.declarators.map(({ name }) => name.text);
  return node.kind === 'for-each' ? [node.name.text] : [];
}

/** The types, and the names that no parameter or variable hides, in a function, a statement or an expression. */
export function globalNamesIn(text: string, root: Node, isMember: (name: string) => boolean): Named[] {
  const found = new Map<number, Named>();
  // A variable lasts to the end of the block or loop that it stands in.
  const [blocks, locals]: [Span[], Named[]] = [[root], []];
  for (const node of descendants(root)) {
    if (['block', 'loop', 'for-each'].includes(node.kind)) blocks.push(node);
    const { end } = blocks.findLast((block) => block.start <= node.start && node.end <= block.end) ?? root;
    for (const name of localsIn(node)) if (name) locals.push({ name, start: node.start, end });
    for (const named of typesIn(node).flatMap((type) => typeNames(text, type))) found.set(named.start, named);
    if (node.kind !== 'identifier') continue;
    const { scope, name, start } = node;
    const isHidden = isMember(name) || locals.some((one) => one.name === name && start < one.end);
    if (scope !== undefined || !isHidden)
      found.set(start, { name: scope === undefined ? name : `${scope}::${name}`, start, end: node.end });
  }
  return [...found.values()];
}

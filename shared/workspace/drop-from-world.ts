import { findNodeAtOffset, parseTree } from 'jsonc-parser';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import { usesOf } from '../mod/uses/find-uses.ts';
import { applySplices, type Span } from '../script/span.ts';

/** The entry of a list, or the key and its value, at this offset, with one of the commas beside it. */
function entryAt(text: string, offset: number): Span {
  const root = parseTree(text);
  const value = root && findNodeAtOffset(root, offset);
  const node = value?.parent?.type === 'property' ? value.parent : value;
  if (!node?.parent) return { start: offset, end: offset };
  const { children = [], offset: opening, length } = node.parent;
  const [before, after] = [-1, 1].map((step) => children[children.indexOf(node) + step]);
  if (after) return { start: node.offset, end: after.offset };
  return before
    ? { start: before.offset + before.length, end: node.offset + node.length }
    : { start: opening + 1, end: opening + length - 1 };
}

/** Takes a class from whoever has it in the sample world. Scenarios and snapshots are records, and stay as they are. */
export function dropFromWorld(mod: Mod, name: string): Edit[] {
  const uses = usesOf(mod, name).filter(({ kind }) => kind === 'world');
  const file = uses[0]?.file;
  if (file === undefined) return [];
  const text = uses.reduceRight(
    (rest, { span }) => applySplices(rest, [{ ...entryAt(rest, span.start), text: '' }]),
    mod.files[file]?.text ?? '',
  );
  return [{ kind: 'write-file', file, text }];
}

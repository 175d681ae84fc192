import type { Node } from 'jsonc-parser';
import { isRecord, type Value, type ValueRecord } from '../game/value.ts';
import { positionsIn } from '../script/lines.ts';
import type { Span } from '../script/span.ts';
import { manifestPath } from './files.ts';
import { parseStrictJson } from './manifest-syntax.ts';
import type { Mod } from './model.ts';

export interface Manifest {
  readonly ok: true;
  /** Every key, documented or not, whatever its type. */
  readonly values: ValueRecord;
  /** Each key as written, in order and with repeats. The span is that of the key's quotes. */
  readonly keys: readonly { readonly key: string; readonly span: Span }[];
  /** From the key to the end of its value. Of a repeated key, the last. */
  readonly spanOf: (key: string) => Span | undefined;
}

export interface ManifestFault {
  readonly ok: false;
  readonly message: string;
  readonly line: number;
}

export function readManifest(mod: Pick<Mod, 'files' | 'unreadable'>): Manifest | ManifestFault {
  const text = mod.files[manifestPath]?.text;
  if (text === undefined) {
    const reason = mod.unreadable.find(({ path }) => path === manifestPath)?.reason;
    const message =
      reason === undefined
        ? `There is no ${manifestPath}, so the game will not see this folder as a mod.`
        : `${manifestPath} cannot be read. ${reason}`;
    return { ok: false, message, line: 1 };
  }

  const parsed = parseStrictJson(text);
  if (!parsed.ok) {
    const { line, column } = positionsIn(text)(parsed.offset);
    return {
      ok: false,
      message: `${manifestPath} is not valid JSON: ${parsed.cause} (column ${column}).`,
      line,
    };
  }
  const values: Value = JSON.parse(text);
  if (!isRecord(values)) {
    const { line } = positionsIn(text)(parsed.root.offset);
    return { ok: false, message: `${manifestPath} must be an object, such as { "id": "my_mod" }.`, line };
  }

  const members = (parsed.root.children ?? []).flatMap((member) => {
    const name = member.children?.[0];
    return name ? [{ key: String(name.value), span: spanOfNode(name), whole: spanOfNode(member) }] : [];
  });
  return {
    ok: true,
    values,
    keys: members,
    spanOf: (key) => members.findLast((member) => member.key === key)?.whole,
  };
}

function spanOfNode({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

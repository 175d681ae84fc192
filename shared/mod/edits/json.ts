import { type Node, parseTree } from 'jsonc-parser';
import { entry } from '../../game/profile.ts';
import { isList, isRecord, sameValue, type Value } from '../../game/value.ts';
import { indentAt, onOneLine, positionsIn, startsLine } from '../../script/lines.ts';
import { applySplices, type Span, type Splice } from '../../script/span.ts';
import { lineBreakAt } from '../../script/style.ts';
import type { Edit } from '../edit.ts';
import type { Mod } from '../model.ts';
import { parseStrictJson } from '../manifest-syntax.ts';
import { withText } from './files.ts';
import { refuse } from './refused.ts';

function onALine(value: Value): string {
  return isList(value) ? `[${value.map(onALine).join(', ')}]` : JSON.stringify(value);
}

function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

/** jsonc-parser's own edits would lay out the neighbouring line anew. */
function spliceFor(text: string, key: string, value: Value | undefined): Splice {
  const root = parseTree(text);
  const members = root?.children ?? [];
  const index = members.findIndex(({ children }) => children?.[0]?.value === key);
  const [before, member, after] = [index - 1, index, index + 1].map((i) => members[i] && spanOf(members[i]));
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '    ';
  const eol = lineBreakAt(text, 0);
  if (value === undefined) {
    const { start, end } = member ?? { start: 0, end: 0 };
    return before ? { start: before.end, end, text: '' } : { start, end: after?.start ?? end, text: '' };
  }
  const old = members[index]?.children?.[1];
  if (old) {
    const span = spanOf(old);
    const spread = JSON.stringify(value, null, unit).replaceAll('\n', eol + indentAt(text, span.start));
    return { ...span, text: onOneLine(text, span.start, span.end) ? onALine(value) : spread };
  }
  const added = `${JSON.stringify(key)}: ${onALine(value)}`;
  const last = members.at(-1);
  if (!last)
    return { start: text.indexOf('{'), end: text.lastIndexOf('}'), text: `{${eol}${unit}${added}${eol}` };
  const { start, end } = spanOf(last);
  return { start: end, end, text: `,${startsLine(text, start) ? eol + indentAt(text, start) : ' '}${added}` };
}

export function setJson(mod: Mod, { file, key, value }: Edit & { kind: 'set-json' }): Mod {
  const text = mod.files[file]?.text ?? '{}\n';
  const read = (source: string): Value | undefined => {
    const parsed = parseStrictJson(source);
    if (!parsed.ok) {
      const { line } = positionsIn(source)(parsed.offset);
      refuse({ code: 'syntax', message: `It is not valid JSON: ${parsed.cause}.`, file, line });
    }
    const values: Value = JSON.parse(source);
    if (!isRecord(values))
      refuse({ code: 'syntax', message: 'The file must hold one object, in { }.', file, line: 1 });
    return entry(values, key);
  };
  if (sameValue(read(text), value)) return mod;
  const result = applySplices(text, [spliceFor(text, key, value)]);
  if (!sameValue(read(result), value))
    refuse({ code: 'not-verified', message: `“${key}” is there twice. Remove one first.`, file, line: 1 });
  return withText(mod, file, result);
}

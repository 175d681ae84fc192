import { applyEdits, findNodeAtLocation, modify, parseTree } from 'jsonc-parser';
import { entry } from '../../game/profile.ts';
import { isList, isRecord, sameValue, type Value } from '../../game/value.ts';
import { indentAt, onOneLine, positionsIn } from '../../script/lines.ts';
import { applySplices } from '../../script/span.ts';
import { lineBreakAt } from '../../script/style.ts';
import type { Edit } from '../edit.ts';
import type { Mod } from '../model.ts';
import { parseStrictJson } from '../manifest-syntax.ts';
import { withText } from './files.ts';
import { refuse } from './refused.ts';

function onALine(value: Value): string {
  return isList(value) ? `[${value.map(onALine).join(', ')}]` : JSON.stringify(value);
}

function edited(text: string, key: string, value: Value | undefined): string {
  const root = parseTree(text);
  const old = root && findNodeAtLocation(root, [key]);
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '    ';
  const eol = lineBreakAt(text, 0);
  if (old && value !== undefined) {
    const span = { start: old.offset, end: old.offset + old.length };
    const spread = JSON.stringify(value, null, unit).replaceAll('\n', eol + indentAt(text, span.start));
    return applySplices(text, [
      { ...span, text: onOneLine(text, span.start, span.end) ? onALine(value) : spread },
    ]);
  }
  const isCompact = !!root?.children?.length && onOneLine(text, root.offset, root.offset + root.length);
  const formattingOptions = isCompact
    ? undefined
    : { insertSpaces: !unit.includes('\t'), tabSize: unit.includes('\t') ? 4 : unit.length, eol };
  return applyEdits(text, modify(text, [key], value, { formattingOptions }));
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
  const result = edited(text, key, value);
  if (!sameValue(read(result), value))
    refuse({ code: 'not-verified', message: `“${key}” is there twice. Remove one first.`, file, line: 1 });
  return withText(mod, file, result);
}

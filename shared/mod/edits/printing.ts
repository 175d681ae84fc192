import type { Field } from '../../game/field.ts';
import { isList, isTextKey, sameValue, type Value } from '../../game/value.ts';
import type { Expression } from '../../script/ast.ts';
import { type Change, replaceCode } from '../../script/layout.ts';
import { type FloatStyle, readNumber, writeFloat, writeName, writeString } from '../../script/literals.ts';
import { spanText } from '../../script/span.ts';
import { argumentsTo, assignedValue } from '../../script/statement-forms.ts';
import { floatStyleIn } from '../../script/style.ts';
import type { Subject } from './subject.ts';

/** The habits of one class that a new literal follows. */
export interface Pen {
  readonly text: string;
  readonly floats: FloatStyle;
  /** The file's encoding holds few characters, so the rest are escaped. */
  readonly asciiOnly: boolean;
}

export function penFor({ mod, self, script }: Subject): Pen {
  const wholes = Object.values(self.properties).flatMap(({ field, path, writes }) => {
    const own = field.kind === 'float' ? writes.filter((write) => write.class === self.name) : [];
    return own.flatMap(({ statement }) => {
      const literal = literalIn(assignedValue(statement, path));
      return literal && Number.isInteger(literal.value) ? [literal.type === 'int'] : [];
    });
  });
  const suffix = floatStyleIn(script.text, self.node)?.suffix ?? true;
  return {
    text: script.text,
    floats: { point: wholes.filter(Boolean).length * 2 <= wholes.length, suffix },
    asciiOnly: mod.files[self.file]?.encoding === 'windows-1252',
  };
}

function literalIn(node: Expression | undefined): ReturnType<typeof readNumber> | undefined {
  const bare = node?.kind === 'unary' ? node.operand : node;
  return bare?.kind === 'number' ? bare : undefined;
}

function printText(pen: Pen, kind: 'string' | 'text', value: Value): string {
  const quote = (text: Value): string => writeString(typeof text === 'string' ? text : '', pen.asciiOnly);
  if (!isTextKey(value)) return kind === 'text' ? `FText::FromString(${quote(value)})` : quote(value);
  return `Localization::GetText(${quote(value.ns)}, ${quote(value.key)})${kind === 'text' ? '' : '.ToString()'}`;
}

/** The expression for a value that its field is known to hold, and that is no container or struct. */
export function printValue(pen: Pen, field: Field, value: Value): string {
  if (field.kind === 'string' || field.kind === 'text') return printText(pen, field.kind, value);
  if (value === null) return 'nullptr';
  if (isList(value))
    return `FLinearColor(${value.map((channel) => writeFloat(Number(channel), pen.floats)).join(', ')})`;
  if (typeof value === 'number' && field.kind === 'float') return writeFloat(value, pen.floats);
  if (typeof value !== 'string') return JSON.stringify(value);
  if (field.kind === 'enum') return `${field.enum}::${value}`;
  return field.kind === 'class' ? `${value}::StaticClass()` : writeName(value, pen.asciiOnly);
}

/** A float that replaces a literal is written as that literal was. */
function floatLike(pen: Pen, old: Expression, value: number): string {
  const literal = literalIn(old);
  if (!literal) return writeFloat(value, pen.floats);
  if (literal.type === 'int') return writeFloat(value, { point: false, suffix: pen.floats.suffix });
  return writeFloat(value, {
    point: !Number.isInteger(literal.value) ? pen.floats.point : true,
    suffix: /f$/i.test(spanText(pen.text, old)),
  });
}

/** The smallest changes that make the expression `old`, which gave `before`, give `value`. */
export function rewriteValue(
  pen: Pen,
  field: Field,
  old: Expression,
  before: Value | undefined,
  value: Value,
): Change[] {
  const quote = (text: string): string => writeString(text, pen.asciiOnly);
  if (field.kind === 'float' && typeof value === 'number')
    return [replaceCode(old, floatLike(pen, old, value))];
  const channels = argumentsTo(old, 'FLinearColor');
  if (
    channels &&
    channels.length >= 3 &&
    isList(value) &&
    isList(before) &&
    (channels.length === 4 || value[3] === 1)
  ) {
    return channels.flatMap((channel, i) =>
      sameValue(before[i], value[i]) ? [] : replaceCode(channel, floatLike(pen, channel, Number(value[i]))),
    );
  }
  const [inline] = argumentsTo(old, 'FText::FromString') ?? [];
  if (inline && field.kind === 'text' && typeof value === 'string')
    return [replaceCode(inline, quote(value))];
  const [ns, key] =
    argumentsTo(
      old.kind === 'call' && old.callee.kind === 'member' ? old.callee.object : old,
      'Localization::GetText',
    ) ?? [];
  if (ns && key && isTextKey(value) && isTextKey(before)) {
    return [
      ...(before.ns === value.ns ? [] : [replaceCode(ns, quote(value.ns))]),
      ...(before.key === value.key ? [] : [replaceCode(key, quote(value.key))]),
    ];
  }
  return [replaceCode(old, printValue(pen, field, value))];
}

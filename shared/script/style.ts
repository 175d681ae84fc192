import type { ClassNode, ParsedScript } from './ast.ts';
import { indentAt, lineEnd, lineStart, startsLine } from './lines.ts';
import type { FloatStyle } from './literals.ts';
import { spanText } from './span.ts';
import { descendants, type Node } from './walk.ts';

/** How a file is laid out, so that new script looks as if its author had typed it. */
export interface Style {
  readonly lineBreak: string;
  readonly indent: string;
  readonly braceOnOwnLine: boolean;
}

/** The game's own examples. */
export const gameStyle: Style = { lineBreak: '\n', indent: '    ', braceOnOwnLine: true };

/** The break that ends the line at `offset`, or else the one before it: a file may mix them. */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  if (end < text.length) return text.startsWith('\r\n', end) ? '\r\n' : text.charAt(end);
  const start = lineStart(text, offset);
  return /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, start - 2), start))?.[0] ?? '\n';
}

/** Where the classes of a file differ, `nearest` decides. */
export function styleOf({ text, declarations }: ParsedScript, nearest?: ClassNode): Style {
  const classes = [nearest ?? [], declarations]
    .flat()
    .flatMap((node) => (node.kind === 'namespace' ? node.declarations : [node]))
    .filter((node) => 'body' in node && 'members' in node);
  const indents = classes.flatMap((node) =>
    node.members
      .filter(({ start }) => startsLine(text, start))
      .map(({ start }) => indentAt(text, start).slice(indentAt(text, node.start).length)),
  );
  const [first] = classes;
  return {
    lineBreak: lineBreakAt(text, 0),
    indent: indents.find((indent) => indent !== '') ?? gameStyle.indent,
    braceOnOwnLine: !first || startsLine(text, first.body.start),
  };
}

/** How most floats within `node` are written; undefined where it has none. */
export function floatStyleIn(text: string, node: Node): FloatStyle | undefined {
  const floats = [...descendants(node)].filter(
    (inner) => inner.kind === 'number' && inner.type.startsWith('float'),
  );
  if (floats.length === 0) return undefined;
  return {
    point: true,
    suffix: floats.filter((float) => /f$/i.test(spanText(text, float))).length * 2 >= floats.length,
  };
}

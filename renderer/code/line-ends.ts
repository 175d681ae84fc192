import { lineEnd, lineStart, nextLineStart } from '../../shared/script/lines.ts';
import { applySplices, type Splice } from '../../shared/script/span.ts';

// CodeMirror holds every line end as one `\n`, while a file may mix CR LF, LF and CR. These functions
// translate between the two, so that typing changes no byte that was not typed over.

export function toEditorOffset(text: string, offset: number): number {
  const end = Math.min(offset, text.length);
  let pairs = 0;
  for (let at = text.indexOf('\r\n'); at !== -1 && at < end; at = text.indexOf('\r\n', at + 2)) pairs++;
  return end - pairs;
}

export function toFileOffset(text: string, editorOffset: number): number {
  let offset = editorOffset;
  for (let at = text.indexOf('\r\n'); at !== -1 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

/** How the line at `offset` ends or, on the last line, the one before it. */
function lineEndNear(text: string, offset: number): string {
  const own = text.slice(lineEnd(text, offset), nextLineStart(text, offset));
  if (own !== '') return own;
  const start = lineStart(text, offset);
  return /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, start - 2), start))?.[0] ?? '\n';
}

function fileSplice(text: string, change: Splice): Splice {
  const start = toFileOffset(text, change.start);
  const end = toFileOffset(text, change.end);
  let inserted = change.text.replaceAll('\n', lineEndNear(text, start));
  // A lone CR that came to stand before an LF would fuse with it, and two line ends would become one.
  if (inserted.endsWith('\r') && text[end] === '\n') inserted += '\n';
  if (text[start - 1] === '\r' && (inserted[0] ?? text[end]) === '\n') inserted = `\n${inserted}`;
  return { start, end, text: inserted };
}

/**
 * Turns the editor's changes, which are in order and all refer to its old document, into splices of the
 * file's text. They are to be applied one after another.
 */
export function fileSplices(
  text: string,
  changes: readonly Splice[],
): { readonly splices: readonly Splice[]; readonly text: string } {
  let result = text;
  const splices = changes.toReversed().map((change) => {
    const splice = fileSplice(result, change);
    result = applySplices(result, [splice]);
    return splice;
  });
  return { splices, text: result };
}

/** A range of a file's text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span by `text`. */
export interface Splice extends Span {
  readonly text: string;
}

export function spanText(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Applies splices that all refer to `text`. Insertions at one place keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, Math.max(position, splice.start)) + splice.text;
    position = Math.max(position, splice.end);
  }
  return result + text.slice(position);
}

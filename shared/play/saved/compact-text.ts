type Entries = readonly (readonly [string, unknown])[];

const widest = 100;

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

const entriesOf = (value: object): Entries => Object.entries(value).filter(([, item]) => item !== undefined);

const labelOf = (holder: object, key: string): string =>
  Array.isArray(holder) ? '' : `${JSON.stringify(key)}: `;

function onOneLine(value: unknown): string {
  if (!isNested(value)) return JSON.stringify(value);
  const items = entriesOf(value).map(([key, item]) => labelOf(value, key) + onOneLine(item));
  if (Array.isArray(value)) return `[${items.join(', ')}]`;
  return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
}

function holdsRows(value: unknown): boolean {
  if (!isNested(value)) return false;
  return Array.isArray(value) ? value.some(isNested) : Object.values(value).some(holdsRows);
}

function laidOut(value: unknown, indent: string, margin: string, isRow: boolean): string {
  if (!isNested(value)) return onOneLine(value);
  if (!holdsRows(value) && (isRow || onOneLine(value).length <= widest)) return onOneLine(value);
  const [isList, within] = [Array.isArray(value), margin + indent];
  const lines = entriesOf(value).map(
    ([key, item]) => within + labelOf(value, key) + laidOut(item, indent, within, isList),
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${margin}${isList ? ']' : '}'}`;
}

/** JSON with each entry of a list on one line. `previous` is the text that this replaces, whose style is kept. */
export function compactText(content: object, previous = ''): string {
  const text = `${laidOut(content, /^[ \t]+(?=")/m.exec(previous)?.[0] ?? '  ', '', false)}\n`;
  return previous.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

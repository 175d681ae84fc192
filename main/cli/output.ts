/** Writes to stdout. The process is left to end by itself, so that a slow pipe gets all of it. */
export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export function printErrorLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  // JSON escapes only the controls below U+0020.
  process.stdout.write(`${JSON.stringify(value, undefined, 2).replace(controls, unicodeEscape)}\n`);
}

export function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((widest, [first]) => Math.max(widest, first.length), 0);
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`);
}

/** A mod's own text reaches the terminal, where these would act instead of showing, or turn a line around. */
const controls = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function printable(line: string): string {
  return line.replace(controls, (character) => unicodeEscape(character).replace('u00', 'x'));
}

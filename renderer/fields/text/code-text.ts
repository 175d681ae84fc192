/** For script cut from a file, whose first line has lost the indent that the others still have. */
export function withoutIndent(code: string): string {
  const [first = '', ...rest] = code.split(/\r\n|\n|\r/);
  const depths = rest
    .filter((line) => line.trim() !== '')
    .map((line) => line.length - line.trimStart().length);
  const common = depths.reduce((least, depth) => Math.min(least, depth), Infinity);
  return [first, ...rest.map((line) => line.slice(common))].join('\n');
}

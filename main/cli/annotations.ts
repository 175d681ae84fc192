import { join, relative, sep } from 'node:path';
import type { Problem } from '../../shared/checks/problem.ts';
import type { Mod } from '../../shared/mod/model.ts';

const commands = { error: 'error', warning: 'warning', note: 'notice' };

/** As GitHub's toolkit escapes a workflow command's message. A property also hides its `:` and `,`. */
function escaped(text: string, special = /[%\r\n]/g): string {
  return text.replace(
    special,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** GitHub takes columns only within one line. */
function extentOf(mod: Mod | undefined, { file, line, span }: Problem): Record<string, number> {
  const script = mod?.scripts.get(file);
  if (!script || !span || span.end <= span.start) return { line };
  const [start, end] = [script.position(span.start), script.position(span.end - 1)];
  if (start.line !== line) return { line };
  return end.line === line ? { line, col: start.column, endColumn: end.column } : { line, endLine: end.line };
}

/** A workflow command, which GitHub Actions shows at the line. Its path is relative to the working directory. */
export function annotation(root: string, problem: Problem, mod?: Mod): string {
  const { severity, file, code, message, fix } = problem;
  const path = relative(process.cwd(), join(root, file)).replaceAll(sep, '/');
  const properties = Object.entries({ file: path, ...extentOf(mod, problem), title: code })
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`)
    .join(',');
  return `::${commands[severity]} ${properties}::${escaped(fix ? `${message}\nFix: ${fix.title}` : message)}`;
}

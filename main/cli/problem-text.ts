import type { Problem } from '../../shared/checks/problem.ts';

/** In the form that editors and build tools turn into a link. */
export function problemLines({ file, line, severity, message, code, fix }: Problem): string[] {
  return [`${file}:${line}: ${severity}: ${message} [${code}]`, ...(fix ? [`  fix: ${fix.title}`] : [])];
}

export function problemJson({ code, severity, message, file, line, field, fix, ...rest }: Problem): object {
  return {
    code,
    severity,
    message,
    file,
    line,
    class: rest.class ?? null,
    field: field ?? null,
    fix: fix?.title ?? null,
  };
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

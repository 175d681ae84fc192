import { asUnknown } from '../../engine/budget.ts';
import { construct, type Construction } from '../../engine/construct.ts';
import type { Outcome } from '../../engine/outcome.ts';
import { compileClass, type CompiledClass } from '../../engine/program.ts';
import type { Resolver } from '../../engine/resolver.ts';
import type { DeclaredClass } from '../../engine/symbols.ts';
import type { Span } from '../../script/span.ts';
import type { Place, ScriptAt } from '../model.ts';

/** A content class, compiled and made. */
export interface Evaluation extends CompiledClass, Construction {}

export function evaluate(resolver: Resolver, declared: DeclaredClass): Evaluation {
  const compiled = compileClass(resolver, declared);
  return { ...compiled, ...construct(compiled.program, declared) };
}

export function placeIn(scriptAt: ScriptAt, file: string, { start, end }: Span): Place {
  return { file, line: scriptAt(file)?.position(start).line ?? 1, span: { start, end } };
}

/** Runs script, turning what cannot be run into an unknown outcome with its line. */
export function attempt<T>(scriptAt: ScriptAt, run: () => T): Outcome<T> {
  try {
    return { known: true, value: run() };
  } catch (error) {
    const { reason, place } = asUnknown(error);
    if (!place) return { known: false, reason };
    const { file, line } = placeIn(scriptAt, place.file, { start: place.offset, end: place.offset });
    return { known: false, reason, file, line };
  }
}

import { applyEdits } from '../mod/apply-edits.ts';
import type { Edit, EditResult } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import type { Problem } from './problem.ts';
import { runChecks } from './run-checks.ts';

export interface FixedMod {
  readonly mod: Mod;
  /** Each as it was reported just before its fix. */
  readonly fixed: readonly Problem[];
}

export interface Unfixed {
  readonly problem: Problem;
  readonly reason: string;
}

function attempt(mod: Mod, edits: readonly Edit[]): EditResult | { ok: false; refusal: { message: string } } {
  try {
    return applyEdits(mod, edits);
  } catch (error) {
    return { ok: false, refusal: { message: `The studio failed to make it: ${String(error)}` } };
  }
}

/** The files that a fix was worked out from: its problem's, and those that it edits. */
function filesOf(mod: Mod, { file, fix }: Problem): string[] {
  const edited = (fix?.edits ?? []).flatMap(
    (edit) => ('class' in edit ? mod.find(edit.class)?.file : 'file' in edit ? edit.file : undefined) ?? [],
  );
  return [file, ...edited];
}

const identityOf = ({ code, file, message }: Problem): string => `${code} ${file}\n${message}`;

/** Applies every fix on offer, and those that then come to light. A refused fix leaves its problem standing. */
export function applyFixes(
  start: Mod,
  find: (mod: Mod) => readonly Problem[] = runChecks,
): FixedMod & { readonly refused: readonly Unfixed[] } {
  let mod = start;
  const fixed: Problem[] = [];
  const reasons = new Map<string, string>();
  // A fix that does not clear its problem would otherwise be applied for ever.
  const tried = new Set<string>();
  const limit = 8 * find(start).length;
  for (let before; mod !== before && fixed.length < limit;) {
    const state = (before = mod);
    for (const problem of find(state)) {
      const { fix, file, span, line } = problem;
      if (!fix || mod.files[file] !== state.files[file]) continue;
      // Once a file has changed, the spans and values in the other fixes for it are stale until the next round.
      if (filesOf(state, problem).some((path) => mod.files[path] !== state.files[path])) continue;
      const key = `${line} ${span?.start} ${span?.end} ${mod.files[file]?.text.length} ${identityOf(problem)}`;
      if (tried.has(key)) continue;
      tried.add(key);
      const result = attempt(mod, fix.edits);
      if (!result.ok) reasons.set(identityOf(problem), result.refusal.message);
      if (!result.ok || result.mod === mod) continue;
      mod = result.mod;
      fixed.push(problem);
    }
  }
  const refused = find(mod).flatMap((problem) => {
    const reason = problem.fix && reasons.get(identityOf(problem));
    return reason === undefined ? [] : { problem, reason };
  });
  return { mod, fixed, refused };
}

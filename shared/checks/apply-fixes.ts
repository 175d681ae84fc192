import { applyEdits } from '../mod/apply-edits.ts';
import type { Mod } from '../mod/model.ts';
import type { Problem } from './problem.ts';
import { runChecks } from './run-checks.ts';

export interface FixedMod {
  readonly mod: Mod;
  /** Each as it was reported just before its fix. */
  readonly fixed: readonly Problem[];
}

/** Applies every fix on offer, and those that then come to light. A refused fix leaves its problem standing. */
export function applyFixes(start: Mod): FixedMod {
  let mod = start;
  const fixed: Problem[] = [];
  // A fix that does not clear its problem would otherwise be applied for ever.
  const tried = new Set<string>();
  const limit = 4 * runChecks(start).length;
  for (let before; mod !== before && fixed.length < limit;) {
    before = mod;
    for (const problem of runChecks(before)) {
      const { fix, file, span, code, message } = problem;
      // Once a file has changed, the spans and values in its other fixes are stale until the next round.
      if (!fix || mod.files[file] !== before.files[file]) continue;
      const key = `${code} ${span?.start} ${span?.end} ${mod.files[file]?.text.length} ${file}\n${message}`;
      if (tried.has(key)) continue;
      tried.add(key);
      const result = applyEdits(mod, fix.edits);
      if (!result.ok || result.mod === mod) continue;
      mod = result.mod;
      fixed.push(problem);
    }
  }
  return { mod, fixed };
}

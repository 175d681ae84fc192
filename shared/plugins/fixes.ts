import type { FixedMod } from '../checks/apply-fixes.ts';
import type { Problem } from '../checks/problem.ts';
import { eventPath } from '../events/schema/event.ts';
import { sameValue } from '../game/value.ts';
import type { Edit } from '../mod/edit.ts';
import type { Mod } from '../mod/model.ts';
import { applyPluginEdits } from './edits.ts';

/** Each round runs every plugin again. */
const mostRounds = 50;

/** An edit that was worked out on `before` still fits while what it changes is as it was. */
function stillFits(edit: Edit, before: Mod, now: Mod): boolean {
  if ('class' in edit) return sameValue(before.find(edit.class)?.values, now.find(edit.class)?.values);
  const file = edit.kind === 'write-event' ? eventPath(edit.name) : 'file' in edit && edit.file;
  return !file || before.files[file] === now.files[file];
}

function keyOf({ code, file, class: owner, field }: Problem): string {
  return JSON.stringify([code, file, owner, field]);
}

/**
 * Applies the fixes that `check` offers, and those that then come to light. A place gets as many fixes as it first had
 * problems, so one that does not clear its problem is not applied over and over.
 */
export async function applyPluginFixes(
  start: Mod,
  check: (mod: Mod) => Promise<readonly Problem[]>,
): Promise<FixedMod> {
  let mod = start;
  const fixed: Problem[] = [];
  const allowance = new Map<string, number>();
  for (let round = 0, before; mod !== before && round < mostRounds; round++) {
    const checked: Mod = (before = mod);
    const problems = (await check(checked)).filter(({ fix }) => fix);
    for (const key of problems.map(keyOf).filter((one) => !allowance.has(one)))
      allowance.set(key, (allowance.get(key) ?? 0) + 1);
    for (const problem of problems) {
      const [edits, left] = [problem.fix?.edits ?? [], allowance.get(keyOf(problem)) ?? 0];
      if (left === 0 || !edits.every((edit) => stillFits(edit, checked, mod))) continue;
      const result = applyPluginEdits(mod, edits);
      if (!result.ok || result.mod === mod) continue;
      allowance.set(keyOf(problem), left - 1);
      mod = result.mod;
      fixed.push(problem);
    }
  }
  return { mod, fixed };
}

import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileChange, Result } from '../../shared/host/contract.ts';
import { success } from '../../shared/host/result.ts';
import { dataFolder } from './app-data.ts';
import { despiteLocks, stage } from './atomic-write.ts';
import { diskFailure } from './disk-failure.ts';
import { realFolder } from './folders.ts';
import { inTurn } from './in-turn.ts';
import { beginJournal, clearStaging, healInterrupted, isAt, rollBack, type Step } from './journal.ts';
import { tidyFolders } from './made-folders.ts';
import { conflict, planCommit, type PlannedStep } from './plan-commit.ts';
import { keepInTrash } from './trash.ts';

/** Writes every file aside before it replaces any, so that a full disk stops it while the mod is untouched. */
async function land(root: string, plan: readonly PlannedStep[], landed: Step[]): Promise<Result<null>> {
  let path = '';
  try {
    for (const { step, bytes } of plan) {
      path = step.path;
      if (step.after && bytes) await stage(step.after.staged, bytes, step.before ?? undefined);
    }
    for (const { step } of plan) {
      path = step.path;
      const file = join(root, path);
      // Again, since writing the others took time.
      if (!(await isAt(root, step, 'before'))) return conflict(path);
      await despiteLocks(() => (step.after ? rename(step.after.staged, file) : rm(file)));
      landed.push(step);
    }
    return success(null);
  } catch (error) {
    return diskFailure(`save ${path}`, error);
  }
}

async function carryOut(root: string, plan: readonly PlannedStep[]): Promise<Result<null>> {
  if (plan.length === 0) return success(null);
  const steps = plan.map(({ step }) => step);
  let journal: string | undefined;
  try {
    journal = await beginJournal(root, steps);
  } catch (error) {
    // One rename is whole without a journal.
    if (steps.length > 1) return diskFailure(`keep recovery data in ${dataFolder()}`, error);
  }
  const landed: Step[] = [];
  const result = await land(root, plan, landed);
  try {
    if (result.ok) {
      await keepInTrash(root, plan);
      await tidyFolders(root, steps);
    } else {
      await rollBack(root, landed);
      await clearStaging(steps);
    }
    if (journal !== undefined) await rm(journal);
  } catch {
    // The journal is still there, so the next read or commit finishes this.
  }
  return result;
}

/** Replaces, makes and deletes source files, all or none. Gives each written file's new hash, by path. */
export async function commitFiles(
  folder: string,
  changes: readonly FileChange[],
): Promise<Result<Record<string, string>>> {
  const real = await realFolder(folder);
  if (!real.ok) return real;
  const root = real.value;
  return inTurn(root, async () => {
    const healed = await healInterrupted(root);
    if (!healed.ok) return healed;
    const plan = await planCommit(root, changes);
    if (!plan.ok) return plan;
    const changing = plan.value.filter(({ step }) => step.before?.hash !== step.after?.hash);
    const result = await carryOut(root, changing);
    if (!result.ok) return result;
    return success(
      Object.fromEntries(
        plan.value.flatMap(({ step }) => (step.after ? [[step.path, step.after.hash]] : [])),
      ),
    );
  });
}

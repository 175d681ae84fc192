import type { Command } from 'commander';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { borrow } from '../../../shared/mod/installed/borrowing/borrow.ts';
import { openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly derive?: true;
  readonly name?: string;
  readonly json?: true;
}

export function copyCommand(program: Command): void {
  program
    .command('copy')
    .description('Start a class from one of the game’s, or of another mod’s.')
    .argument('<dir>', 'the mod')
    .argument('<class>', 'the installed class')
    .argument('<new>', 'the new class’s name in script, used as given')
    .option('--derive', 'inherit from it instead of copying its script')
    .option('--name <text>', 'the name that players see (default: the original’s)')
    .option('--json', 'print JSON')
    .action(async (dir: string, from: string, name: string, { derive, name: label, json }: Options) => {
      const opened = await openMod(dir);
      const plan = borrow(opened.mod, { how: derive ? 'derive' : 'copy', class: from, name, label });
      if ('refusal' in plan) throw refused(plan.refusal);
      const result = applyEdits(opened.mod, plan.edits);
      if (!result.ok) throw refused(result.refusal);
      const files = await saveMod(opened, result.mod);
      const notes = [...plan.notes, ...result.warnings];
      if (json) printJson({ class: name, file: plan.file, files, notes });
      else printLines([`${derive ? 'Derived' : 'Copied'} ${name} from ${from}, in ${plan.file}.`, ...notes]);
    });
}

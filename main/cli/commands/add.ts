import { Argument, type Command } from 'commander';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { spacedName } from '../../../shared/mod/names.ts';
import { openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly name?: string;
  readonly json?: true;
}

export function addCommand(program: Command): void {
  program
    .command('add')
    .description('Add a class, in a file of its own.')
    .argument('<dir>', 'the mod')
    .addArgument(new Argument('<type>', 'its content type').choices(profile.contentTypes.map(({ id }) => id)))
    .argument('<class>', 'its name in script, used as given: UTinMiner')
    .option('--name <text>', 'the name that players see (default: the class name, spaced out)')
    .option('--json', 'print JSON')
    .action(async (dir: string, id: string, name: string, options: Options) => {
      const opened = await openMod(dir);
      const label = options.name ?? spacedName(name);
      const result = applyEdits(opened.mod, [{ kind: 'add-class', type: id, name, label }]);
      if (!result.ok) throw refused(result.refusal);
      const files = await saveMod(opened, result.mod);
      const file = findEvent(result.mod, name)?.path ?? result.mod.find(name)?.file;
      const prefix = runChecks(result.mod).filter(
        (found) => found.code === 'class-prefix' && found.class === name,
      );
      const warnings = [...result.warnings, ...prefix.map(({ message }) => message)];
      if (options.json) printJson({ class: name, file, files, warnings });
      else printLines([`Added ${name} in ${file}.`, ...warnings.map((warning) => `warning: ${warning}`)]);
    });
}

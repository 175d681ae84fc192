import type { Command } from 'commander';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { propertyWithRole } from '../../../shared/game/content-type.ts';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import type { Profile } from '../../../shared/game/profile.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { extensionsOf } from '../../../shared/mod/extension/extended-profile.ts';
import { shownPath } from '../../../shared/mod/extension/merge.ts';
import { shippedExtensions } from '../../../shared/mod/extension/shipped.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { spacedName } from '../../../shared/mod/names.ts';
import { CommandFailure } from '../failure.ts';
import { openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly name?: string;
  readonly json?: true;
}

function idsIn({ contentTypes }: Profile): string {
  return contentTypes.map(({ id }) => id).join(', ');
}

function unknownType(mod: Mod, id: string): CommandFailure {
  const offered = shippedExtensions.find(({ typeIds }) => typeIds.includes(id));
  const notes = [
    ...extensionsOf(mod).faults.flatMap(({ kind, at, source, line, message }) =>
      kind === 'unusable' || (kind !== 'repeat' && at?.section === 'types')
        ? `${shownPath(source)}:${line}: ${message}`
        : [],
    ),
    ...(offered ? [`To get it, run: scriptorium extend DIR ${offered.name}`] : []),
  ];
  const message = `“${id}” is not a content type of this mod. They are ${idsIn(mod.profile)}.`;
  return new CommandFailure('usage', message, { usage: true, notes });
}

export function addCommand(program: Command): void {
  program
    .command('add')
    .description('Add a class, in a file of its own.')
    .argument('<dir>', 'the mod')
    .argument('<type>', `${idsIn(profile)}, or a content type that an extension declares`)
    .argument('<class>', 'its name in script, used as given: UTinMiner')
    .option('--name <text>', 'the name that players see (default: the class name, spaced out)')
    .option('--json', 'print JSON')
    .action(async (dir: string, id: string, name: string, options: Options) => {
      const opened = await openMod(dir);
      const type = opened.mod.profile.contentTypes.find((one) => one.id === id);
      if (!type) throw unknownType(opened.mod, id);
      const label = options.name ?? spacedName(name);
      const result = applyEdits(opened.mod, [{ kind: 'add-class', type: id, name, label }]);
      if (!result.ok) throw refused(result.refusal);
      const files = await saveMod(opened, result.mod);
      const file = findEvent(result.mod, name)?.path ?? result.mod.find(name)?.file;
      const prefix = runChecks(result.mod).filter(
        (found) => found.code === 'class-prefix' && found.class === name,
      );
      const isNameLost =
        options.name !== undefined && !type.handWrittenOnly && !propertyWithRole(type, 'name');
      const warnings = [
        ...result.warnings,
        ...(isNameLost
          ? [`No property of ${type.base} is known to hold a name, so --name was not used.`]
          : []),
        ...prefix.map(({ message }) => message),
      ];
      if (options.json) printJson({ class: name, file, files, warnings });
      else printLines([`Added ${name} in ${file}.`, ...warnings.map((warning) => `warning: ${warning}`)]);
    });
}

import type { Command } from 'commander';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { hiddenUseFault } from '../../../shared/mod/edits/rename-faults.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { blindSpotWarnings } from '../../../shared/mod/uses/blind-spots.ts';
import { definitionOf } from '../../../shared/mod/uses/definition.ts';
import { type Use, usesOf, usesOutside } from '../../../shared/mod/uses/find-uses.ts';
import { namespaceOf } from '../../../shared/mod/uses/meaning.ts';
import { upsetScenarios } from '../../../shared/play/saved/upset-scenarios.ts';
import { dropReferences } from '../../../shared/workspace/drop-references.ts';
import { type FileDiff, fileDiffs, unifiedDiff } from '../../../shared/workspace/file-diffs.ts';
import { changedPaths } from '../../../shared/workspace/file-versions.ts';
import { CommandFailure } from '../failure.ts';
import { missingClass } from '../find-class.ts';
import { type OpenMod, openMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { refused } from '../refusal.ts';

interface Options {
  readonly dryRun?: true;
  readonly json?: true;
  readonly unlink?: true;
  readonly force?: true;
}

interface Outcome {
  readonly mod: Mod;
  readonly warnings: readonly string[];
}

function applied(mod: Mod, edits: readonly Edit[]): Outcome {
  const result = applyEdits(mod, edits);
  if (!result.ok) throw refused(result.refusal);
  return result;
}

function useLine({ file, line, code }: Use): string {
  return `${file}:${line}: ${code}`;
}

function useJson({ kind, file, line, class: holder, field, code }: Use): object {
  return { kind, file, line, class: holder, field, code };
}

function changeLine({ from, to }: FileDiff): string {
  if (from === undefined) return `  made     ${to}`;
  if (to === undefined) return `  deleted  ${from}`;
  return from === to ? `  changed  ${to}` : `  moved    ${from} to ${to}`;
}

/** Writes unless it is a dry run, and says what was done. `deed` follows a verb. */
async function finish(
  opened: OpenMod,
  { mod, warnings }: Outcome,
  { dryRun, json }: Options,
  report: { readonly verb: string; readonly deed: string; readonly facts: object },
): Promise<void> {
  const diffs = fileDiffs(opened.mod.files, mod.files, 3);
  if (!dryRun) await saveMod(opened, mod);
  if (json) {
    const files = changedPaths(opened.mod.files, mod.files).sort();
    const changes = diffs.map((diff) => ({
      from: diff.from ?? null,
      to: diff.to ?? null,
      diff: `${unifiedDiff(diff).join('\n')}\n`,
    }));
    return printJson({ ...report.facts, written: !dryRun, files, changes, warnings });
  }
  const { verb, deed } = report;
  printLines([
    ...(dryRun
      ? [...diffs.flatMap(unifiedDiff), `Would ${verb.toLowerCase()} ${deed}. Nothing was written.`]
      : [`${verb}d ${deed}.`, ...diffs.map(changeLine)]),
    ...warnings.map((warning) => `warning: ${warning}`),
  ]);
}

function renameCommand(program: Command): void {
  program
    .command('rename')
    .description('Rename a class or an event, with all of its uses.')
    .argument('<dir>', 'the mod')
    .argument('<old>', 'its name now; also a function or a constant')
    .argument('<new>', 'its new name, used as given')
    .option('--dry-run', 'print the changes, and write nothing')
    .option('--json', 'print JSON')
    .action(async (dir: string, from: string, to: string, options: Options) => {
      const opened = await openMod(dir);
      const name = namespaceOf(to) === namespaceOf(from) ? to.replace(/^.+::/, '') : to;
      const { mod, warnings } = applied(opened.mod, [{ kind: 'rename-class', class: from, name }]);
      await finish(opened, { mod, warnings: [...warnings, ...upsetScenarios(opened.mod, mod)] }, options, {
        verb: 'Rename',
        deed: `${from} to ${to}`,
        facts: { from, to },
      });
    });
}

function refuseInUse(mod: Mod, name: string, { unlink }: Options): void {
  const [uses, hidden] = [usesOf(mod, name), hiddenUseFault(mod, name)];
  if (uses.length === 0 && hidden) throw refused(hidden);
  if (uses.length === 0) return;
  const canUnlink = !unlink && dropReferences(mod, name).edits.length > 0;
  const unlinking = canUnlink
    ? '--unlink to take it out of lists, class fields and the sample world, or '
    : '';
  const { file, line } = definitionOf(mod, name) ?? {};
  throw new CommandFailure('class-in-use', `${name} is in use.`, {
    file,
    line,
    notes: [
      ...uses.map(useLine),
      `Add ${unlinking}--force to remove it all the same.`,
      'Nothing was written.',
    ],
  });
}

function removeCommand(program: Command): void {
  program
    .command('remove')
    .description('Remove a class or an event that nothing uses.')
    .argument('<dir>', 'the mod')
    .argument('<class>', 'its name')
    .option('--unlink', 'first take it out of lists, maps, class fields and the sample world')
    .option('--force', 'remove it even though uses remain')
    .option('--dry-run', 'print the changes, and write nothing')
    .option('--json', 'print JSON')
    .action(async (dir: string, name: string, options: Options) => {
      const opened = await openMod(dir);
      const dropped = options.unlink ? dropReferences(opened.mod, name) : { mod: opened.mod, edits: [] };
      const { mod, warnings } = applied(opened.mod, [
        ...dropped.edits,
        { kind: 'delete-class', class: name },
      ]);
      if (!options.force) refuseInUse(dropped.mod, name, options);
      const left = [...usesOf(mod, name), ...usesOutside(opened.mod, name)].map(
        ({ file, line }) => `${file}:${line} still names ${name}.`,
      );
      await finish(opened, { mod, warnings: [...warnings, ...left] }, options, {
        verb: 'Remove',
        deed: name,
        facts: { class: name },
      });
    });
}

function usesCommand(program: Command): void {
  program
    .command('uses')
    .description('List the places that name a class, an event, a function or a constant.')
    .argument('<dir>', 'the mod')
    .argument('<class>', 'its name')
    .option('--json', 'print JSON')
    .action(async (dir: string, name: string, options: Options) => {
      const { mod } = await openMod(dir);
      const [definition, uses] = [definitionOf(mod, name), [...usesOf(mod, name), ...usesOutside(mod, name)]];
      const isGames = mod.profile.gameClasses.some((known) => known.name === name);
      if (!definition && !isGames && uses.length === 0) throw missingClass(mod, name);
      const warnings = blindSpotWarnings(mod, name);
      const declared = definition && { file: definition.file, line: definition.line };
      if (options.json)
        return printJson({ class: name, declared: declared ?? null, uses: uses.map(useJson), warnings });
      const count = uses.length === 1 ? '1 use' : `${uses.length || 'No'} uses`;
      printLines([
        ...uses.map(useLine),
        `${count} of ${name}${declared ? `, which is declared at ${declared.file}:${declared.line}` : ''}.`,
        ...warnings.map((warning) => `warning: ${warning}`),
      ]);
    });
}

export const refactorCommands: readonly ((program: Command) => void)[] = [
  usesCommand,
  renameCommand,
  removeCommand,
];

import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Installation } from '../../../shared/mod/installed/installation.ts';
import { type ModRow, type Overview, overviewOf } from '../../../shared/mod/other-mods/overview.ts';
import { findMod, realFolder } from '../../services/folders.ts';
import { forgetMod, giveMod } from '../../services/installation-calls.ts';
import { orFail } from '../failure.ts';
import { openMod } from '../open-mod.ts';
import { columns, printJson, printLines } from '../output.ts';

interface Options {
  readonly give?: string;
  readonly forget?: string;
  readonly json?: true;
}

const relations: Readonly<Record<ModRow['relation'], string>> = {
  this: ' [this mod]',
  dependency: ' [dependency]',
  needed: ' [needed by a dependency]',
  other: '',
};

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', heading, ...lines.map((line) => `  ${line}`)];
}

function overviewLines({ mods, clashes }: Overview, { modsFolders }: Installation): string[] {
  const troubles = mods.flatMap((one) => one.troubles.map(({ message }) => message));
  const rows = mods.map(({ loadOrder, name, id, version, relation }): [string, string] => [
    String(loadOrder),
    `${name} (${[id ?? 'no id', version].filter(Boolean).join(' ')})${relations[relation]}`,
  ]);
  const nowhere = modsFolders.length === 0 && mods.length === 1;
  return [
    'Load order',
    ...columns(rows),
    ...section('Trouble', troubles),
    ...section(
      'Clashing names',
      clashes.map((places) =>
        places.map(({ name, mod, file, line }) => `${name} in ${mod} (${file}:${line})`).join(' and '),
      ),
    ),
    ...(troubles.length + clashes.length === 0 && !nowhere ? ['', 'No trouble, and no clashing names.'] : []),
    ...(nowhere
      ? ['', 'No Mods folder is known. Set the game’s folder with `scriptorium game`, or use --with.']
      : []),
  ];
}

async function listMods(dir: string, { give, forget, json }: Options): Promise<void> {
  const root = orFail(await findMod(dir));
  if (forget !== undefined) {
    // A folder that is gone has no real path, and is the likeliest to be forgotten.
    const real = await realFolder(forget);
    orFail(await forgetMod(root, real.ok ? real.value : resolve(forget)));
  }
  if (give !== undefined) orFail(await giveMod(root, give));
  const { mod } = await openMod(dir);
  const [overview, { game, modsFolders, faults }] = [overviewOf(mod), mod.installation];
  if (!json) return printLines(overviewLines(overview, mod.installation));
  const mods = overview.mods.map((one) => ({
    ...one,
    id: one.id ?? null,
    version: one.version ?? null,
    folder: one.folder ?? root,
  }));
  return printJson({ game, modsFolders, mods, clashes: overview.clashes, faults });
}

export function modsCommand(program: Command): void {
  program
    .command('mods')
    .description(
      'List the installed mods with this one: load order, cycles, incompatibilities and clashing names.',
    )
    .argument('<dir>', 'the mod')
    .option('--give <dir>', 'remember another mod’s folder, or a folder of mods, for this mod')
    .option('--forget <dir>', 'forget a folder that was given')
    .option('--json', 'print JSON')
    .action(listMods);
}

import { type Command, Option } from 'commander';
import { planPlugins } from '../../../shared/plugins/plan.ts';
import {
  fullRights,
  type Plugin,
  type PluginSet,
  pluginsFolder,
  type Trust,
} from '../../../shared/plugins/plugin.ts';
import { reasonOf, standingProblems } from '../../../shared/plugins/standing.ts';
import { readPlugins } from '../../plugins/read-plugins.ts';
import { setTrust } from '../../plugins/trust.ts';
import { findMod } from '../../services/folders.ts';
import { CommandFailure, orFail } from '../failure.ts';
import { type OpenMod, openMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { problemJson, problemLines } from '../problem-text.ts';

interface Options {
  readonly trust?: true;
  readonly hash?: string;
  readonly whileEditing?: true;
  readonly distrust?: true;
  readonly json?: true;
}

const trustWords: Readonly<Record<Trust, string>> = {
  none: 'not trusted',
  changed: 'changed since you trusted them',
  trusted: 'trusted as they are',
  editing: 'trusted, whatever they are changed to',
  once: 'trusted for this run',
};

async function trustOwn({ root, mod }: OpenMod, { hash, whileEditing }: Options): Promise<void> {
  const own = (await readPlugins(root, mod)).find(({ folder }) => folder === root);
  if (!own) {
    throw new CommandFailure('no-plugins', `The mod has no plugins of its own under ${pluginsFolder}.`, {
      notes: ['The plugins of a mod that it depends on are trusted by that mod’s folder.'],
    });
  }
  if (hash !== undefined && hash !== own.hash)
    throw new CommandFailure('conflict', `Not trusted: the plugins’ hash is ${own.hash}, not ${hash}.`);
  orFail(await setTrust(root, { hash: own.hash, whileEditing: whileEditing ?? false }));
}

function pluginJson(plugin: Plugin): object {
  const { id, set, path, state, manifest } = plugin;
  return {
    id,
    folder: set.folder,
    path,
    state,
    reason: reasonOf(plugin) ?? null,
    description: manifest?.description ?? null,
    needs: manifest?.needs ?? [],
    checks: manifest?.checks?.map(({ name }) => `${id}/${name}`) ?? [],
    commands: manifest?.commands?.map(({ name }) => name) ?? [],
  };
}

function pluginLines(plugin: Plugin, index: number): string[] {
  const { id, path, state, manifest } = plugin;
  const listed = (label: string, names: readonly string[] = []): string | undefined =>
    names.length === 0 ? undefined : `${label}: ${names.join(', ')}`;
  const details = [
    manifest?.description?.replace(/\s+/g, ' '),
    listed('needs', manifest?.needs),
    listed(
      'checks',
      manifest?.checks?.map(({ name }) => name),
    ),
    listed(
      'commands',
      manifest?.commands?.map(({ name }) => name),
    ),
    state === 'skipped' ? reasonOf(plugin) : undefined,
  ];
  return [
    `${index + 1}. ${id}: ${state}  (${path})`,
    ...details.flatMap((line) => (line ? `   ${line}` : [])),
  ];
}

function setLines({ folder, trust, hash }: PluginSet): string[] {
  return [`Plugins in ${folder}: ${trustWords[trust]}`, `   hash: ${hash}`];
}

export function pluginsCommand(program: Command): void {
  program
    .command('plugins')
    .description('List the plugins in their order of loading, or trust the mod’s own. It runs none.')
    .argument('<dir>', 'the mod')
    .addOption(
      new Option('--trust', 'let them run, with your full rights, until a file changes').conflicts(
        'distrust',
      ),
    )
    .option('--hash <hash>', 'with --trust: only if their hash is this one, from an earlier listing')
    .option('--while-editing', 'with --trust: also after any change, by anyone; for their author')
    .option('--distrust', 'take the trust back')
    .option('--json', 'print JSON')
    .action(async (dir: string, options: Options) => {
      if (!options.trust && (options.whileEditing || options.hash !== undefined))
        throw new CommandFailure('usage', '--hash and --while-editing go with --trust.', { usage: true });
      // First, so that trust can be taken back from a mod that no longer opens.
      if (options.distrust) orFail(await setTrust(orFail(await findMod(dir)), null));
      const opened = await openMod(dir);
      if (options.trust) await trustOwn(opened, options);

      const sets = await readPlugins(opened.root, opened.mod);
      const plugins = planPlugins(sets);
      const problems = standingProblems(plugins);
      if (!options.trust && !options.distrust && problems.some(({ severity }) => severity !== 'note'))
        process.exitCode = 1;
      if (options.json) {
        return printJson({
          mods: sets.map(({ folder, hash, trust }) => ({ folder, hash, trust })),
          plugins: plugins.map(pluginJson),
          problems: problems.map(problemJson),
        });
      }
      printLines(
        plugins.length === 0
          ? [`Neither the mod nor one that it depends on has a plugin under ${pluginsFolder}.`]
          : [
              ...plugins.flatMap(pluginLines),
              ...sets.flatMap(setLines),
              ...problems.flatMap(problemLines),
              fullRights,
            ],
      );
    });
}

import type { Command } from 'commander';
import type { FixedMod } from '../../shared/checks/apply-fixes.ts';
import type { Problem } from '../../shared/checks/problem.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { applyPluginFixes } from '../../shared/plugins/fixes.ts';
import type { PluginFault } from '../../shared/plugins/plugin.ts';
import { checkWithPlugins, type PluginUse } from '../plugins/run-checks.ts';

/** Of the command that is running. */
let use: PluginUse = 'as-trusted';
let runaways: Record<string, PluginFault> = {};

/** Gives the commands that run plugins the flags that say whether to. */
export function addPluginFlags(program: Command): void {
  for (const command of program.commands) {
    if (!['check', 'package', 'run'].includes(command.name())) continue;
    command.option(
      '--trust-plugins',
      'trust its plugins and its dependencies’ for this run, with your full rights',
    );
    if (command.name() !== 'run') command.option('--no-plugins', 'leave all plugins out');
  }
  program.hook('preAction', (_program, command) => {
    const { trustPlugins, plugins } = command.opts<{ trustPlugins?: true; plugins?: boolean }>();
    use = plugins === false ? 'off' : trustPlugins ? 'once' : 'as-trusted';
    runaways = {};
  });
}

export function pluginUse(): PluginUse {
  return use;
}

/** What the checks of trusted plugins find in the mod at `root`, and what keeps any plugin from running. */
export function pluginProblems(root: string, mod: Mod): Promise<readonly Problem[]> {
  return checkWithPlugins(root, mod, use, runaways);
}

/** `keep` picks the problems that are to be mended. */
export function withPluginFixes(
  root: string,
  mod: Mod,
  keep: (mod: Mod, problems: readonly Problem[]) => readonly Problem[] = (_mod, all) => all,
): Promise<FixedMod> {
  return applyPluginFixes(mod, async (state) => keep(state, await pluginProblems(root, state)));
}

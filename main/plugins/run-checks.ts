import type { Problem } from '../../shared/checks/problem.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { Nonsense } from '../../shared/plugins/answer.ts';
import { entryOf } from '../../shared/plugins/declared.ts';
import { modJson } from '../../shared/plugins/mod-data.ts';
import { planPlugins, withNeeds } from '../../shared/plugins/plan.ts';
import type { PluginFault, PluginRun, PluginSet, RunnablePlugin } from '../../shared/plugins/plugin.ts';
import { problemsFrom } from '../../shared/plugins/reports.ts';
import { standingProblems } from '../../shared/plugins/standing.ts';
import { readPlugins } from './read-plugins.ts';
import { type Failure, type Outcome, runWorker } from './run-worker.ts';

/** `once` trusts every plugin for this run, and `off` neither reads nor runs any. */
export type PluginUse = 'as-trusted' | 'once' | 'off';

const longestPrint = 200;

function printNote(plugin: RunnablePlugin, { prints }: Outcome): Problem[] {
  const own = prints.filter((print) => print.plugin === plugin);
  if (!own[0]) return [];
  const said = own
    .map(({ text }) => text)
    .join('')
    .trim();
  const shown = JSON.stringify(said.length > longestPrint ? `${said.slice(0, longestPrint)}…` : said);
  const message = `The plugin ${plugin.id} printed ${shown}. Only a command’s printing reaches the output.`;
  return [{ code: 'plugin-printed', severity: 'note', message, file: own[0].file, line: own[0].line }];
}

/** A plugin that fails gives its one failure, and nothing that it found before. */
function judge(mod: Mod, plugin: RunnablePlugin, outcome: Outcome): readonly Problem[] | Failure {
  if (outcome.failure) return outcome.failure;
  const found: Problem[][] = [];
  for (const [index, { name, severity = 'warning' }] of (plugin.manifest.checks ?? []).entries()) {
    try {
      found.push(problemsFrom(mod, `${plugin.id}/${name}`, severity, outcome.answers[index]));
    } catch (error) {
      if (!(error instanceof Nonsense)) throw error;
      const message = `Its check “${name}” gave what cannot be used. ${error.message}`;
      const fault = { file: entryOf(plugin.path, plugin.manifest), line: 1, message };
      return { plugin, fault, isRunaway: false };
    }
  }
  return [...found.flat(), ...printNote(plugin, outcome)];
}

/**
 * Runs the checks of each trusted plugin in a thread of its own, in the order of loading. Those in `runaways` have met a
 * limit before and are not run again. Any that meets one now is added.
 */
export async function runPluginChecks(
  sets: readonly PluginSet[],
  mod: Mod,
  runaways: Record<string, PluginFault> = {},
): Promise<PluginRun> {
  const failures = { ...runaways };
  const readyNow = (): RunnablePlugin[] => planPlugins(sets, failures).filter((one) => one.state === 'ready');
  const found = new Map<string, readonly Problem[]>();
  let ready = readyNow();
  const data = ready.length === 0 ? '' : modJson(mod);
  for (let plugin; (plugin = ready.find(({ path }) => !found.has(path) && !(path in failures)));) {
    const verdict = judge(mod, plugin, await runWorker(withNeeds(ready, plugin), data));
    if ('fault' in verdict) {
      failures[verdict.plugin.path] = verdict.fault;
      if (verdict.isRunaway) runaways[verdict.plugin.path] = verdict.fault;
      ready = readyNow();
    } else found.set(plugin.path, verdict);
  }
  return { failures, problems: ready.flatMap(({ path }) => found.get(path) ?? []) };
}

export async function pluginsFor(root: string, mod: Mod, use: PluginUse): Promise<readonly PluginSet[]> {
  const sets = use === 'off' ? [] : await readPlugins(root, mod);
  return use === 'once' ? sets.map((set) => ({ ...set, trust: 'once' })) : sets;
}

/** What the plugins find in the mod at `root`, after what keeps any of them from running. */
export async function checkWithPlugins(
  root: string,
  mod: Mod,
  use: PluginUse,
  runaways?: Record<string, PluginFault>,
): Promise<readonly Problem[]> {
  const sets = await pluginsFor(root, mod, use);
  const { failures, problems } = await runPluginChecks(sets, mod, runaways);
  return [...standingProblems(planPlugins(sets, failures)), ...problems];
}

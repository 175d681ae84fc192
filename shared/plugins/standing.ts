import type { Problem } from '../checks/problem.ts';
import { cycleFrom } from '../events/graph.ts';
import { manifestName } from './manifest.ts';
import type { Plugin, PluginSet } from './plugin.ts';

const why = {
  untrusted: 'is not trusted',
  invalid: 'cannot be loaded',
  cycle: 'is in a cycle',
  failed: 'failed',
  skipped: 'is skipped',
  ready: 'is ready',
} as const;

/** Why a plugin does not run, if it does not. */
export function reasonOf(plugin: Plugin): string | undefined {
  if (plugin.state === 'ready') return undefined;
  if (plugin.state === 'skipped') return `It needs ${plugin.cause.id}, which ${why[plugin.cause.state]}.`;
  if (plugin.state !== 'untrusted') return plugin.fault.message;
  return plugin.set.trust === 'changed'
    ? 'Its mod’s plugins have changed since you trusted them.'
    : 'Its mod’s plugins are not trusted.';
}

function idsOf(plugins: readonly Plugin[]): string {
  return plugins.map(({ id }) => id).join(', ');
}

function skippedFor(plugins: readonly Plugin[], causes: readonly Plugin[]): string {
  const skipped = plugins.filter((one) => one.state === 'skipped' && causes.includes(one.cause));
  return skipped.length === 0 ? '' : ` Skipped for that reason: ${idsOf(skipped)}.`;
}

function untrustedNote(plugins: readonly Plugin[], set: PluginSet): Problem[] {
  const waiting = plugins.filter((one) => one.set === set && one.state === 'untrusted');
  if (!waiting[0]) return [];
  const whose = set.home === '' ? 'This mod’s plugins' : `The plugins of ${set.name}, in ${set.folder},`;
  const cause =
    set.trust === 'changed' ? 'have changed since you trusted them, and do not run' : 'do not run untrusted';
  const advice = 'Read them, then trust them under Extensions or with “scriptorium plugins DIR --trust”.';
  return [
    {
      code: 'plugin-untrusted',
      severity: 'note',
      message: `${whose} ${cause}: ${idsOf(waiting)}.${skippedFor(plugins, waiting)} ${advice}`,
      file: `${waiting[0].path}/${manifestName}`,
      line: 1,
    },
  ];
}

function membersOfCycle(plugins: readonly Plugin[], { id }: Plugin): readonly Plugin[] {
  const cyclic = plugins.filter(({ state }) => state === 'cycle');
  const ids = cycleFrom(id, (from) => cyclic.find((one) => one.id === from)?.manifest?.needs ?? []);
  return cyclic.filter((one) => ids?.includes(one.id));
}

/** One problem for each cause that keeps plugins from running. None is an error, since the game loads no plugin. */
export function standingProblems(plugins: readonly Plugin[]): readonly Problem[] {
  const told = new Set<Plugin>();
  const faults = plugins.flatMap((plugin): Problem[] => {
    if (!('fault' in plugin) || told.has(plugin)) return [];
    const { id, state, fault } = plugin;
    const causes = state === 'cycle' ? membersOfCycle(plugins, plugin) : [plugin];
    for (const cause of causes) told.add(cause);
    const message = `The plugin ${id} ${why[state]}. ${fault.message}${skippedFor(plugins, causes)}`;
    return [{ code: `plugin-${state}`, severity: 'warning', ...fault, message }];
  });
  const sets = [...new Set(plugins.map(({ set }) => set))];
  return [...faults, ...sets.flatMap((set) => untrustedNote(plugins, set))];
}

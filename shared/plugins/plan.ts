import { cycleFrom } from '../events/graph.ts';
import { didYouMean, nearest } from '../game/nearest.ts';
import { type Declared, declaredIn } from './declared.ts';
import { manifestName } from './manifest.ts';
import { isTrusted, type Plugin, type PluginFault, type PluginRun, type PluginSet } from './plugin.ts';

/**
 * Every plugin in the order of loading, each after those that it needs, with whether it runs. It reads manifests only.
 * `sets` has the open mod's last. Of two plugins with one id, that mod's keeps it.
 */
export function planPlugins(
  sets: readonly PluginSet[],
  failures: PluginRun['failures'] = {},
): readonly Plugin[] {
  const bySet = sets.map(declaredIn);
  const byId = new Map(bySet.flatMap((list) => list.toReversed().map((one) => [one.id, one] as const)));
  const needsOf = (id: string): readonly string[] => byId.get(id)?.manifest?.needs ?? [];
  const planned = new Map<Declared, Plugin>();
  const begun = new Set<Declared>();

  function judge(declared: Declared): Plugin {
    const { id, set, path } = declared;
    if (!declared.manifest) return { ...declared, state: 'invalid' };
    const located = { id, set, path, manifest: declared.manifest };
    const faultAt = (key: string, message: string): PluginFault => ({
      file: `${path}/${manifestName}`,
      ...declared.remark([key], message),
    });
    const holder = byId.get(id);
    if (holder !== declared) {
      const fault = faultAt('id', `The plugin in ${holder?.path} has the same id. Change one of the two.`);
      return { ...located, state: 'invalid', fault };
    }
    const cycle = cycleFrom(id, needsOf);
    if (cycle) {
      const fault = faultAt('needs', `It needs itself: ${cycle.join(' → ')}. Remove one of these needs.`);
      return { ...located, state: 'cycle', fault };
    }
    const missing = needsOf(id).find((need) => !byId.has(need));
    if (missing !== undefined) {
      const hint = didYouMean(nearest(missing, [...byId.keys()]));
      const message = `It needs ${JSON.stringify(missing)}, which neither this mod nor one that it depends on has.`;
      return { ...located, state: 'invalid', fault: faultAt('needs', message + hint) };
    }
    const needed = needsOf(id).flatMap((need) => planned.get(byId.get(need) ?? declared) ?? []);
    const causes = needed.flatMap((one) =>
      one.state === 'ready' ? [] : one.state === 'skipped' ? one.cause : one,
    );
    const cause = causes.find(({ state }) => state !== 'untrusted') ?? (isTrusted(set) && causes[0]);
    if (cause) return { ...located, state: 'skipped', cause };
    if (!isTrusted(set)) return { ...located, state: 'untrusted' };
    const fault = failures[path];
    return fault ? { ...located, state: 'failed', fault } : { ...located, state: 'ready' };
  }

  function visit(declared: Declared | undefined): void {
    if (!declared || begun.has(declared)) return;
    begun.add(declared);
    for (const need of declared.manifest?.needs ?? []) visit(byId.get(need));
    planned.set(declared, judge(declared));
  }

  bySet.flat().forEach(visit);
  return [...planned.values()];
}

/** The plugins that one needs, directly or not, and then itself, in the order of loading. */
export function withNeeds<One extends Plugin>(plugins: readonly One[], plugin: One): readonly One[] {
  const ids = new Set([plugin.id]);
  for (const id of ids)
    for (const need of plugins.find((one) => one.id === id)?.manifest?.needs ?? []) ids.add(need);
  return plugins.filter(({ id }) => ids.has(id));
}

import { create } from 'zustand';
import type { Problem } from '../../shared/checks/problem.ts';
import type { PluginListing } from '../../shared/host/contract.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { manifestName } from '../../shared/plugins/manifest.ts';
import { planPlugins } from '../../shared/plugins/plan.ts';
import type { Plugin, PluginRun } from '../../shared/plugins/plugin.ts';
import { standingProblems } from '../../shared/plugins/standing.ts';

/** With the state of the mod, and of the plugins, that it was for. */
export type Run = PluginRun & { readonly mod: Mod; readonly stamp: string };

interface PluginsState {
  readonly listing: PluginListing | undefined;
  readonly run: Run | undefined;
  /** Opening a mod runs nothing, even if it is trusted. An edit or a request wakes its plugins. */
  readonly isAwake: boolean;
  readonly isRunning: boolean;
  /** Why the host could not list or run them. */
  readonly failure: string | undefined;
}

export const usePlugins = create<PluginsState>(() => ({
  listing: undefined,
  run: undefined,
  isAwake: false,
  isRunning: false,
  failure: undefined,
}));

/** Every field asks for the problems, and all in one render ask about the same. */
function rememberLast<Args extends unknown[], Answer>(
  work: (...args: Args) => Answer,
): (...args: Args) => Answer {
  let last: { readonly args: Args; readonly answer: Answer } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => arg === args[index])) last = { args, answer: work(...args) };
    return last.answer;
  };
}

export const pluginsOf = rememberLast(
  (listing: PluginListing | undefined, run: Run | undefined): readonly Plugin[] =>
    planPlugins(listing?.sets ?? [], run?.stamp === listing?.stamp ? run?.failures : undefined),
);

const standingOf = rememberLast(standingProblems);

/** Until the next run they stay in view, so that nothing flickers, but with no fix and no mark in changed text. */
function outdated({ problems, mod: checked }: Run, mod: Mod): readonly Problem[] {
  return problems.map(({ fix: _fix, span, ...problem }) =>
    checked.files[problem.file] === mod.files[problem.file] ? { ...problem, span } : problem,
  );
}

function waitingNote(plugins: readonly Plugin[]): readonly Problem[] {
  const waiting = plugins.find(({ state, manifest }) => state === 'ready' && manifest?.checks?.length);
  if (!waiting) return [];
  const message =
    'The checks of trusted plugins have not run yet, since opening a mod runs no JavaScript. They start with your first edit, or with Run checks under Extensions.';
  return [
    { code: 'plugin-waiting', severity: 'note', message, file: `${waiting.path}/${manifestName}`, line: 1 },
  ];
}

export const pluginProblems = rememberLast(
  (
    listing: PluginListing | undefined,
    run: Run | undefined,
    isAwake: boolean,
    mod: Mod,
  ): readonly Problem[] => {
    const plugins = pluginsOf(listing, run);
    const standing = standingOf(plugins);
    const current = run?.stamp === listing?.stamp ? run : undefined;
    const found = current && (current.mod === mod ? current.problems : outdated(current, mod));
    const more = isAwake ? (found ?? []) : waitingNote(plugins);
    return more.length === 0 ? standing : [...standing, ...more];
  },
);

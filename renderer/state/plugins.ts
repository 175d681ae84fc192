import { create } from 'zustand';
import type { Problem } from '../../shared/checks/problem.ts';
import type { PluginListing } from '../../shared/host/contract.ts';
import type { Mod } from '../../shared/mod/model.ts';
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

const none: readonly Problem[] = [];

export const pluginProblems = rememberLast(
  (listing: PluginListing | undefined, run: Run | undefined, mod: Mod): readonly Problem[] => {
    const standing = standingOf(pluginsOf(listing, run));
    const found =
      !run || run.stamp !== listing?.stamp ? none : run.mod === mod ? run.problems : outdated(run, mod);
    return found.length === 0 ? standing : [...standing, ...found];
  },
);

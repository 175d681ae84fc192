import { create } from 'zustand';
import type { Failure, OpenedMod } from '../../shared/host/contract.ts';
import { DiskSync } from '../../shared/workspace/disk-sync.ts';
import { InputSync } from '../../shared/workspace/input-sync.ts';
import { inputsOf } from '../../shared/workspace/inputs.ts';
import { planSave, type SavePlan } from '../../shared/workspace/save-plan.ts';
import type { Workspace } from '../../shared/workspace/workspace.ts';
import { announce } from './announce.ts';
import { host } from './host.ts';
import { followInputOwners, useInputs } from './inputs.ts';
import { currentOpenMod, setWorkspace, useModStore, useOpenMod } from './mod-store.ts';

const autosaveDelay = 300;
const retryDelay = 2000;

/** `failure` is why the last attempt to save or reload failed. */
export const useSaving = create<{ readonly failure: Failure | undefined }>(() => ({ failure: undefined }));

const plans = new WeakMap<Workspace, SavePlan>();

export function useSavePlan(): SavePlan {
  return useOpenMod(({ workspace }) => {
    const plan = plans.get(workspace) ?? planSave(workspace);
    plans.set(workspace, plan);
    return plan;
  });
}

let active: { readonly sync: DiskSync; readonly inputSync: InputSync; readonly stop: () => void } | undefined;
let timer: number | undefined;

/** A timer that is running is left to run, so that steady typing is saved as it goes. */
function saveSoon(delay: number): void {
  timer ??= window.setTimeout(() => void save(), delay);
}

/** Saves now. Only `onPurpose` writes script that does not parse. */
export async function save({ onPurpose = false } = {}): Promise<Failure | undefined> {
  const started = active;
  window.clearTimeout(timer);
  timer = undefined;
  const fileFailure = await started?.sync.run(onPurpose);
  // Input is forgotten only after the file that it went into has had its turn.
  const inputFailure = await started?.inputSync.run();
  const failure = fileFailure ?? inputFailure;
  if (active !== started) return failure;
  useSaving.setState({ failure });
  if (failure) saveSoon(retryDelay);
  return failure;
}

export function reloadAndSave(): Promise<Failure | undefined> {
  active?.sync.diskChanged();
  return save();
}

/** True when closing now would lose nothing. */
export function isSafeToClose(): boolean {
  return active === undefined || (active.sync.isSafe() && active.inputSync.isSafe());
}

function takeFromSync(workspace: Workspace): void {
  const before = currentOpenMod().workspace.history;
  setWorkspace(workspace);
  const step = workspace.history.done.at(-1);
  if (workspace.history !== before && step) announce('history', 'news', `${step.label} was loaded.`);
}

export function startSaving({ root, drafts, inputs: stored }: OpenedMod): void {
  // A reply that comes after the mod was closed must not reach whichever mod is open by then.
  let workspace = currentOpenMod().workspace;
  const set = (next: Workspace): void => {
    workspace = next;
    if (active?.sync === sync) takeFromSync(next);
  };
  const sync = new DiskSync(host, root, { get: () => workspace, set }, drafts);
  let inputs = inputsOf(stored);
  const inputSync = new InputSync(host, root, () => inputs);
  useInputs.setState(inputs);
  const stopFollowingInputs = useInputs.subscribe((next) => {
    inputs = next;
    saveSoon(autosaveDelay);
  });
  followInputOwners();
  const stopFollowingEdits = useModStore.subscribe(({ open }) => {
    followInputOwners();
    if (open === undefined || open.workspace === workspace) return;
    workspace = open.workspace;
    saveSoon(autosaveDelay);
  });
  const stopFollowingDisk = host.subscribe((event) => {
    if (event.kind === 'disk-changed' && event.root === root) void reloadAndSave();
  });
  const stop = (): void => {
    stopFollowingEdits();
    stopFollowingDisk();
    stopFollowingInputs();
  };
  active = { sync, inputSync, stop };
  saveSoon(autosaveDelay);
}

export function stopSaving(): void {
  active?.stop();
  active = undefined;
  useSaving.setState({ failure: undefined });
}

export function hasHeldFiles(): boolean {
  return planSave(currentOpenMod().workspace).held.size > 0;
}

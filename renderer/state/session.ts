import { create } from 'zustand';
import type { Failure, Result, Welcome } from '../../shared/host/contract.ts';
import { openWorkspace } from '../../shared/workspace/workspace.ts';
import { announce } from './announce.ts';
import { closeDialog, openDialog } from './dialogs.ts';
import { askForFolder, type FolderRequest } from './folder-choice.ts';
import { host } from './host.ts';
import { fetchInstallation, useInstallation } from './installation.ts';
import { showMod, useModStore } from './mod-store.ts';
import { startPlugins, stopPlugins } from './plugin-sync.ts';
import { isSafeToClose, save, startSaving, stopSaving } from './saving.ts';

interface SessionState {
  readonly welcome: Welcome | undefined;
  readonly starting: boolean;
  /** Why the studio could not start, or the last mod could not be opened. */
  readonly failure: Failure | undefined;
}

export const useSession = create<SessionState>(() => ({
  welcome: undefined,
  starting: true,
  failure: undefined,
}));

/** Holds the open mod's folder, or '' after closing it, so that reloading the page keeps its place. */
const placeKey = 'scriptorium-open-mod';

function fail(failure: Failure): void {
  if (useModStore.getState().open) announce('open', 'failure', failure.message, 'The mod was not opened');
  else useSession.setState({ failure });
}

async function loadWelcome(): Promise<Welcome | undefined> {
  const result = await host.welcome({});
  if (!result.ok) fail(result.failure);
  else useSession.setState({ welcome: result.value, failure: undefined });
  return result.ok ? result.value : undefined;
}

export async function startSession(): Promise<void> {
  const welcome = await loadWelcome();
  const path = sessionStorage.getItem(placeKey) ?? welcome?.launchFolder;
  if (welcome && path) await openMod(path);
  useSession.setState({ starting: false });
}

/** Saves, and then goes on: at once if nothing would be lost, and otherwise only if the user insists. */
async function afterSaving(proceed: () => Promise<void>): Promise<void> {
  await save();
  if (isSafeToClose()) await proceed();
  else openDialog({ kind: 'leave', proceed: () => void proceed() });
}

function putAway(): string | undefined {
  const root = useModStore.getState().open?.root;
  stopSaving();
  stopPlugins();
  closeDialog();
  useModStore.setState({ open: undefined });
  return root;
}

export async function openMod(path: string): Promise<void> {
  await afterSaving(async () => {
    const result = await host.openMod({ path });
    if (!result.ok) return fail(result.failure);
    const { root } = result.value;
    if (root === useModStore.getState().open?.root) return closeDialog();
    const reading = await fetchInstallation(root);
    const previous = putAway();
    sessionStorage.setItem(placeKey, root);
    useSession.setState({ failure: undefined });
    useInstallation.setState({ reading });
    showMod(root, openWorkspace(result.value), reading?.installation);
    startSaving(result.value);
    startPlugins(root);
    if (previous !== undefined) await host.closeMod({ root: previous });
  });
}

export async function closeMod(): Promise<void> {
  await afterSaving(async () => {
    const root = putAway();
    sessionStorage.setItem(placeKey, '');
    if (root !== undefined) await host.closeMod({ root });
    await loadWelcome();
  });
}

export function homeFolder(): string {
  return useSession.getState().welcome?.home ?? '';
}

export function chooseFolder(request: FolderRequest): Promise<Result<string | null>> {
  return askForFolder(request, useSession.getState().welcome?.kind === 'electron');
}

export async function chooseAndOpenMod(): Promise<void> {
  const choice = await chooseFolder({ title: 'Open a mod', start: homeFolder(), modOnly: true });
  if (!choice.ok) fail(choice.failure);
  else if (choice.value !== null) await openMod(choice.value);
}

import { create } from 'zustand';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import type { Installation } from '../../shared/mod/installed/installation.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { readMod } from '../../shared/mod/read-mod.ts';
import type { Workspace } from '../../shared/workspace/workspace.ts';

export interface OpenMod {
  readonly root: string;
  readonly workspace: Workspace;
  /** Always read from the workspace's current files. */
  readonly mod: Mod;
}

export const useModStore = create<{ readonly open: OpenMod | undefined }>(() => ({ open: undefined }));

function required(open: OpenMod | undefined): OpenMod {
  if (open === undefined) throw new Error('No mod is open.');
  return open;
}

export function currentOpenMod(): OpenMod {
  return required(useModStore.getState().open);
}

export function useOpenMod<T>(select: (open: OpenMod) => T): T {
  return useModStore((state) => select(required(state.open)));
}

export function showMod(root: string, workspace: Workspace, installation: Installation | undefined): void {
  const mod = readMod(workspace.history.files, profile, {
    unreadable: workspace.disk.unreadable,
    assets: workspace.disk.assets,
    installation,
  });
  useModStore.setState({ open: { root, workspace: { ...workspace, installation }, mod } });
}

/** `edited` is the mod of the workspace's files, where an edit has already worked it out. */
export function setWorkspace(workspace: Workspace, edited?: Mod): void {
  const { root, workspace: before, mod: previous } = currentOpenMod();
  if (workspace === before) return;
  const { files } = workspace.history;
  const { unreadable, assets } = workspace.disk;
  const unchanged =
    files === before.history.files && unreadable === before.disk.unreadable && assets === before.disk.assets;
  const mod = unchanged ? previous : (edited ?? readMod(files, profile, { previous, unreadable, assets }));
  useModStore.setState({ open: { root, workspace, mod } });
}

export function setInstallation(installation: Installation): void {
  const open = currentOpenMod();
  const mod = readMod(open.mod.files, profile, { previous: open.mod, installation });
  useModStore.setState({ open: { ...open, workspace: { ...open.workspace, installation }, mod } });
}

export function changeWorkspace(change: (workspace: Workspace) => Workspace): void {
  setWorkspace(change(currentOpenMod().workspace));
}

import { create } from 'zustand';
import type { InstallationReading, Result } from '../../shared/host/contract.ts';
import { announce } from './announce.ts';
import { host } from './host.ts';
import { setInstallation, useModStore } from './mod-store.ts';

/** The reading that the open mod was last given. */
export const useInstallation = create<{ readonly reading: InstallationReading | undefined }>(() => ({
  reading: undefined,
}));

/** Undefined where nothing has changed since `known`, or the host did not answer. The mod works without. */
export async function fetchInstallation(
  root: string,
  known?: string,
): Promise<InstallationReading | undefined> {
  const result = await host.readInstallation({ root, known: known ?? null });
  if (!result.ok && result.failure.code !== 'offline')
    announce('installation', 'failure', result.failure.message, 'The game and other mods were not read');
  return (result.ok && result.value) || undefined;
}

let latest = 0;

/** They are not watched, since a game holds many files. They are read again as the window comes to the front. */
export async function refreshInstallation(): Promise<void> {
  const root = useModStore.getState().open?.root;
  if (root === undefined) return;
  const turn = ++latest;
  const reading = await fetchInstallation(root, useInstallation.getState().reading?.hash);
  if (!reading || turn !== latest || root !== useModStore.getState().open?.root) return;
  useInstallation.setState({ reading });
  setInstallation(reading.installation);
}

/** Gives why the change was refused, if it was. */
export async function changeInstallation(change: Promise<Result<null>>): Promise<string | undefined> {
  const result = await change;
  await refreshInstallation();
  return result.ok ? undefined : result.failure.message;
}

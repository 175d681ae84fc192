import { proxy, type Remote, wrap } from 'comlink';
import { create } from 'zustand';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import { isScriptPath, type ModFiles } from '../../../shared/mod/files.ts';
import { simulationFile } from '../../../shared/simulation/assumptions-file.ts';
import type { CourtResult } from '../../../shared/simulation/simulate.ts';
import { useModStore } from '../../state/mod-store.ts';
import type { CourtOrder, CourtWorker } from './court-worker.ts';

export interface FinishedRun {
  readonly result: CourtResult;
  readonly files: ModFiles;
  readonly worker: Worker;
  readonly court: Remote<CourtWorker>;
}

/** It outlives the screen, so that a modder can mend a trait and come back to compare. */
interface CourtState {
  readonly running: { readonly worker: Worker; readonly percent: number } | undefined;
  readonly finished: FinishedRun | undefined;
  readonly failure: string | undefined;
  /** The traits on the chart, once the modder has chosen. A gap keeps the later ones' colours. */
  readonly charted: readonly (string | undefined)[] | undefined;
  /** Whose timeline is shown. */
  readonly person: number;
}

const blank: CourtState = {
  running: undefined,
  finished: undefined,
  failure: undefined,
  charted: undefined,
  person: 1,
};

export const useCourt = create<CourtState>(() => blank);

/** Ending the worker stops even a day that takes long. The last result has its own worker, and stays. */
export function cancelRun(): void {
  useCourt.getState().running?.worker.terminate();
  useCourt.setState({ running: undefined });
}

export function startRun(order: CourtOrder): void {
  cancelRun();
  const worker = new Worker(new URL('./court-worker.ts', import.meta.url), { type: 'module' });
  const court = wrap<CourtWorker>(worker);
  const isCurrent = (): boolean => useCourt.getState().running?.worker === worker;
  const fail = (cause: unknown): void => {
    if (!isCurrent()) return;
    cancelRun();
    const failure =
      cause instanceof Error || cause instanceof ErrorEvent ? cause.message : 'It could not start.';
    useCourt.setState({ failure });
  };
  const progress = (percent: number): void => {
    if (isCurrent()) useCourt.setState({ running: { worker, percent } });
  };
  const finish = (result: CourtResult): void => {
    if (!isCurrent()) return;
    const { finished, person } = useCourt.getState();
    finished?.worker.terminate();
    useCourt.setState({
      running: undefined,
      finished: { result, files: order.files, worker, court },
      person: person <= result.lives ? person : 1,
    });
  };
  worker.addEventListener('error', fail);
  useCourt.setState({ running: { worker, percent: 0 }, failure: undefined });
  court.run(order, proxy(progress)).then(finish, fail);
}

/** Whether anything that a run reads has changed since. */
export function isStale({ files: then }: FinishedRun, now: ModFiles): boolean {
  return Object.keys({ ...then, ...now }).some(
    (path) =>
      (isScriptPath(path) || path === castPath || path === simulationFile.path) &&
      then[path]?.text !== now[path]?.text,
  );
}

useModStore.subscribe(({ open }, before) => {
  if (open?.root === before.open?.root) return;
  cancelRun();
  useCourt.getState().finished?.worker.terminate();
  useCourt.setState(blank);
});

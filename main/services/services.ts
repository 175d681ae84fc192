import type { HostEvent } from '../../shared/host/contract.ts';
import { createGate, type Gate } from './gate.ts';
import { createHostCalls, type HostOptions } from './host-calls.ts';
import { createWatches } from './watches.ts';

export interface Services {
  readonly call: Gate;
  /** What a window that has just connected may have missed. */
  readonly catchUp: () => readonly HostEvent[];
  /** Waits for the calls that are under way, then stops watching. */
  readonly close: () => Promise<void>;
}

/** All that a host needs, but for its transport. */
export function createServices(options: HostOptions, emit: (event: HostEvent) => void): Services {
  const watches = createWatches((root) => emit({ kind: 'disk-changed', root }));
  const gate = createGate(createHostCalls(options, watches));
  const underWay = new Set<Promise<unknown>>();
  return {
    call(name, request) {
      const answer = gate(name, request).finally(() => underWay.delete(answer));
      underWay.add(answer);
      return answer;
    },
    catchUp: () => watches.roots().map((root) => ({ kind: 'disk-changed', root })),
    async close() {
      await Promise.all(underWay);
      await watches.close();
    },
  };
}

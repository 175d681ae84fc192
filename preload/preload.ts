import { contextBridge, ipcRenderer } from 'electron';
import { bridgeName, callChannel, eventChannel, hostOver } from '../shared/host/bridge.ts';
import type { HostEvent } from '../shared/host/contract.ts';
import { failure } from '../shared/host/result.ts';

const host = hostOver(
  (name, request) =>
    ipcRenderer
      .invoke(callChannel, name, request)
      .catch((error: unknown) => failure('offline', `Scriptorium does not answer: ${String(error)}`)),
  (listener) => {
    // The IPC event stays here, because its `sender` would hand the page all of `ipcRenderer`.
    const forward = (_: unknown, event: HostEvent): void => listener(event);
    ipcRenderer.on(eventChannel, forward);
    return () => void ipcRenderer.off(eventChannel, forward);
  },
);

contextBridge.exposeInMainWorld(bridgeName, host);

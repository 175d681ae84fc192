import { bridgeName } from '../../shared/host/bridge.ts';
import type { Host } from '../../shared/host/contract.ts';
import { browserHost } from './browser-host.ts';

declare global {
  interface Window {
    readonly [bridgeName]?: Host;
  }
}

export function connectHost(): Host {
  return window[bridgeName] ?? browserHost(new URLSearchParams(location.search).get('token') ?? '');
}

import { hostOver, type CallName } from '../../shared/host/bridge.ts';
import type { Host, HostEvent } from '../../shared/host/contract.ts';
import { failure } from '../../shared/host/result.ts';

export function browserHost(token: string): Host {
  async function send<Answer>(name: CallName, request: unknown): Promise<Answer> {
    try {
      const response = await fetch(`/api/${name}`, {
        method: 'POST',
        headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
        body: JSON.stringify(request),
      });
      return (await response.json()) as Answer;
    } catch {
      return failure(
        'offline',
        'Scriptorium does not answer. Is it still running in its terminal?',
      ) as Answer;
    }
  }

  // One stream serves every listener, since a browser allows only six connections to a host.
  const listeners = new Set<(event: HostEvent) => void>();
  let stream: EventSource | undefined;

  function connect(): EventSource {
    // An EventSource reconnects by itself, but cannot send a header.
    const source = new EventSource(`/events?${new URLSearchParams({ token })}`);
    source.addEventListener('message', (message: MessageEvent<string>) => {
      const event = JSON.parse(message.data) as HostEvent;
      for (const listener of listeners) listener(event);
    });
    return source;
  }

  return hostOver(send, (listener) => {
    listeners.add(listener);
    stream ??= connect();
    return () => void listeners.delete(listener);
  });
}

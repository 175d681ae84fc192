import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { HostEvent, Result } from '../../shared/host/contract.ts';
import { failure, success } from '../../shared/host/result.ts';
import { errorCode } from '../services/disk-failure.ts';
import { createServices } from '../services/services.ts';
import { createRoutes } from './routes.ts';

export interface BrowserHost {
  /** With the token. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** Port 0 takes any free one. */
export async function startBrowserHost(
  launchFolder: string | null,
  port: number,
): Promise<Result<BrowserHost>> {
  const token = randomBytes(24).toString('base64url');
  const listeners = new Set<(event: HostEvent) => void>();
  const services = createServices(
    { kind: 'browser', launchFolder, askForFolder: async ({ path }) => path },
    (event) => listeners.forEach((listener) => listener(event)),
  );
  const answer = getRequestListener(createRoutes(token, services, listeners).fetch, {
    overrideGlobalObjects: false,
  });
  const server = createServer((request, response) => void answer(request, response));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'another program is using it' : String(error);
    return failure(
      'not-allowed',
      `Could not listen on port ${port}: ${cause}. Leave out --port to take a free one.`,
    );
  }
  const address = server.address() as AddressInfo;
  return success({
    url: `http://${address.address}:${address.port}/?token=${token}`,
    async close() {
      server.close();
      await services.close();
      server.closeAllConnections();
    },
  });
}

import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { startBrowserHost } from '../../../main/browser/server.ts';
import { refused, scratch, valueOf, writeFiles } from '../scratch.js';

async function start() {
  const { root } = scratch();
  const host = valueOf(await startBrowserHost(root, 0));
  onTestFinished(() => host.close());
  const url = new URL(host.url);
  const token = url.searchParams.get('token');
  // Not `fetch`, which lets no caller set Host.
  const send = async (path, options = {}, body) =>
    (await once(request(new URL(path, url), options).end(body), 'response'))[0];
  const call = async (name, body, headers = {}) => {
    const response = await send(
      `/api/${name}`,
      { method: 'POST', headers: { Authorization: `Bearer ${token}`, ...headers } },
      body,
    );
    return { status: response.statusCode, result: JSON.parse(await text(response)) };
  };
  return { root, url, token, send, call };
}

test('listens on the loopback address, with a token of its own for each launch', async () => {
  const [first, second] = [await start(), await start()];
  expect(first.url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const own = await first.call('welcome', '{}', { Origin: first.url.origin });
  expect(valueOf(own.result)).toMatchObject({ kind: 'browser', launchFolder: first.root });
  expect((await first.call('welcome', '{}', { Authorization: `Bearer ${second.token}` })).status).toBe(401);
});

test.each([
  [{ Authorization: '' }, 401],
  [{ Origin: 'http://other.invalid' }, 403],
  [{ Origin: 'http://127.0.0.1' }, 403],
  [{ Origin: 'null' }, 403],
  [{ Host: 'other.invalid' }, 403],
  [{ Host: '127.0.0.1' }, 403],
])('refuses a call with %j', async (headers, status) => {
  const { call } = await start();
  expect(await call('welcome', '{}', headers)).toEqual({ status, result: refused('not-allowed') });
});

test.each(['/', '/index.html', '/?token=old', '/events'])(
  'without the token, %s says where to find it',
  async (path) => {
    const response = await (await start()).send(path);
    expect([response.statusCode, await text(response)]).toEqual([401, expect.stringContaining('terminal')]);
  },
);

test('answers a bad request with a result', async () => {
  const { call } = await start();
  expect((await call('welcome', '{')).result).toEqual(refused('bad-request', 'not JSON'));
  expect((await call('openMod', '{}')).result).toEqual(refused('bad-request', 'path'));
});

test('streams events, starting with what a page may have missed', async () => {
  const { root, token, send, call } = await start();
  valueOf((await call('openMod', JSON.stringify({ path: root }))).result);
  const events = [];
  const input = await send(`/events?token=${token}`);
  for await (const line of createInterface({ input })) {
    if (!line.startsWith('data: ')) continue;
    if (events.push(JSON.parse(line.slice(6))) === 2) break;
    writeFiles(root, { 'mod.json': '{}' });
  }
  input.destroy();
  expect(events).toEqual([
    { kind: 'disk-changed', root },
    { kind: 'disk-changed', root },
  ]);
});

test('says when its port is taken', async () => {
  const { url } = await start();
  expect(await startBrowserHost(null, Number(url.port))).toEqual(
    refused('not-allowed', 'another program is using it'),
  );
});

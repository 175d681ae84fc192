import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { dist, expect, test } from './fixtures.js';

const named = (name) => JSON.stringify({ id: 'tidewater', name, version: '1.0.0' });

function studioCommand(studio, args, env = {}) {
  return spawn(process.execPath, [join(dist, 'cli.js'), 'studio', '--no-open', ...args], {
    env: { ...process.env, FORCE_COLOR: undefined, SCRIPTORIUM_DATA: join(studio.home, '.data'), ...env },
  });
}

test('the page survives a reload, and goes on following the disk', async ({ page, studio }) => {
  await studio.open({ files: { 'mod.json': named('Low Tide') } });
  await expect(page.getByText('Low Tide').first()).toBeVisible();
  await page.reload();
  await expect(page.getByText('Low Tide').first()).toBeVisible();
  await studio.write('mod.json', named('High Tide'));
  await expect(page.getByText('High Tide').first()).toBeVisible();
});

test('after a lost connection the page catches up with the disk', async ({ page, studio }) => {
  studio.allowError(/net::ERR_/);
  await studio.open({ files: { 'mod.json': named('Low Tide') } });
  // The event stream goes through a relay, so that the test can cut it.
  const sockets = [];
  let cut = false;
  const url = new URL(studio.url);
  const relay = createServer((near) => {
    if (cut) return near.destroy();
    const far = connect(Number(url.port), url.hostname);
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    near.once('data', () => far.write(`GET /events${url.search} HTTP/1.1\r\nHost: ${url.host}\r\n\r\n`));
    return far.pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  await page.route('**/events?*', (route) =>
    route.continue({ url: `http://127.0.0.1:${relay.address().port}/` }),
  );
  await page.reload();
  await expect(page.getByText('Low Tide').first()).toBeVisible();
  await expect.poll(() => sockets.length).toBeGreaterThan(0);

  cut = true;
  for (const socket of sockets) socket.destroy();
  await studio.write('mod.json', named('High Tide'));
  await once(relay, 'connection');
  cut = false;
  await expect(page.getByText('High Tide').first()).toBeVisible();
  relay.close();
  for (const socket of sockets) socket.destroy();
});

test('the content security policy stops an inline script', async ({ page, studio }) => {
  studio.allowError(/Content security policy/i);
  await studio.open();
  const violation = page.waitForEvent('console', (message) =>
    message.text().includes('script-src-elem blocked inline'),
  );
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  await violation;
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

const obstacles = [
  { env: { DISPLAY: '', WAYLAND_DISPLAY: '' }, reason: 'there is no display', linuxOnly: true },
  { env: { DISPLAY: 'unused', SCRIPTORIUM_ELECTRON: join(dist, 'no-electron') }, reason: 'would not start' },
];
for (const { env, reason, linuxOnly } of obstacles) {
  test(`"${reason}" takes one line, and the browser takes over`, async ({ studio }) => {
    test.skip(Boolean(linuxOnly) && process.platform !== 'linux', 'Other systems always have a display.');
    const child = studioCommand(studio, [], env);
    const errors = text(child.stderr);
    try {
      const [url] = await once(child.stdout, 'data');
      expect((await fetch(String(url).trim())).status).toBe(200);
    } finally {
      child.kill();
    }
    expect(await errors).toMatch(
      new RegExp(`^Electron cannot run here \\(.*${reason}.*\\), so the studio uses the browser\\.\\n$`),
    );
  });
}

for (const { args, code, message } of [
  { args: ['no such folder'], code: 1, message: 'no such folder does not exist' },
  { args: ['--port', '70000'], code: 2, message: 'from 0 to 65535' },
]) {
  test(`studio ${args.join(' ')} says why it cannot start`, async ({ studio }) => {
    const child = studioCommand(studio, ['--browser', ...args]);
    const [errors, [exitCode]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([exitCode, errors]).toEqual([code, expect.stringContaining(message)]);
  });
}

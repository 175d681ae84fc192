import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { test as base, expect } from '@playwright/test';

export { expect };
export const dist = resolve(process.env.SCRIPTORIUM_DIST ?? join(import.meta.dirname, '../../dist'));

/** Whole or not at all, since on a busy machine the app could read a file between its emptying and its filling. */
async function write(home, path, content) {
  const pending = join(home, `.${randomUUID()}`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(pending, content);
  await rename(pending, path);
}

async function startHost(args, env) {
  const child = spawn(process.execPath, [join(dist, 'cli.js'), 'studio', '--browser', '--no-open', ...args], {
    env: { ...process.env, ...env },
  });
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const stop = async (signal) => {
    child.kill(signal);
    await closed;
  };
  for await (const line of createInterface({ input: child.stdout })) {
    const url = /http:\/\/\S+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  await closed;
  throw new Error(`The studio ended without printing its address:\n${errors}`);
}

export const test = base.extend({
  /** The built app in the browser host, on a mod in a temporary folder. Any console error fails the test. */
  studio: async ({ page }, provide) => {
    const home = await realpath(await mkdtemp(join(tmpdir(), 'scriptorium-')));
    const folder = join(home, 'Moje módy', 'Čeští #1 100%');
    const env = { SCRIPTORIUM_DATA: join(home, '.data'), HOME: home, USERPROFILE: home };
    const errors = [];
    const allowed = [];
    let host;

    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
    });
    // A violation that the page catches, such as a library probing for `eval`, would leave no other trace.
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`Content security policy: ${event.violatedDirective} blocked ${event.blockedURI}`),
      ),
    );

    const studio = {
      /** The user's home folder, as the app sees it. */
      home,
      folder,
      read: (path, encoding = 'utf8') => readFile(join(folder, path), encoding),
      write: (path, content) => write(home, join(folder, path), content),
      /** The host's file of unwritten input, or '' while it has none. */
      async unwritten() {
        const inputs = join(env.SCRIPTORIUM_DATA, 'inputs');
        const name = (await readdir(inputs).catch(() => [])).find((one) => one.endsWith('.json'));
        return name ? readFile(join(inputs, name), 'utf8').catch(() => '') : '';
      },
      allowError: (pattern) => allowed.push(pattern),
      /** Makes the mod from a template, then from `files`, and opens it. With neither, opens the welcome page. */
      async open({ template, files } = {}) {
        if (template) await cp(join(dist, 'templates', template), folder, { recursive: true });
        for (const [path, content] of Object.entries(files ?? {})) await studio.write(path, content);
        await studio.start(template || files ? [folder] : []);
      },
      /** Starts the host on what is on disk now. */
      async start(args = [folder]) {
        await studio.stop();
        host = await startHost(args, env);
        studio.url = host.url;
        await page.goto(host.url);
      },
      /** Ends the host as a crash would. */
      async stop() {
        if (!host) return;
        allowed.push(/net::ERR_/);
        await host.stop('SIGKILL');
        host = undefined;
      },
    };

    await provide(studio);
    const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)));
    await studio.stop();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
    expect(unexpected, 'errors in the page').toEqual([]);
  },
});

// Builds the whole app into one folder that runs on its own: `node scripts/build.js [--out DIR] [--only PART,…]`.
import { chmod, cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import react from '@vitejs/plugin-react';
import { build } from 'vite';

const root = resolve(import.meta.dirname, '..');
const { values } = parseArgs({ options: { out: { type: 'string' }, only: { type: 'string' } } });
const out = resolve(values.out ?? join(root, 'dist'));
const common = { configFile: false, logLevel: 'warn', publicDir: false, mode: 'production' };

// Vite would otherwise take React's development build under a test runner's NODE_ENV.
process.env.NODE_ENV = 'production';

function bundle(entry, output) {
  return build({
    ...common,
    root,
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      outDir: out,
      emptyOutDir: false,
      target: 'node20.19',
      rolldownOptions: { external: ['electron'], output },
    },
  });
}

const parts = {
  async cli() {
    await rm(join(out, 'cli'), { recursive: true, force: true });
    await bundle('main/cli/cli.ts', { entryFileNames: 'cli.js', chunkFileNames: 'cli/[name].js' });
    await bundle('main/cli/campaign-worker.ts', {
      entryFileNames: 'cli/campaign-worker.js',
      codeSplitting: false,
    });
    const file = join(out, 'cli.js');
    const code = await readFile(file, 'utf8');
    await writeFile(file, code.replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'));
    await chmod(file, 0o755);
  },
  async electron() {
    await bundle('main/electron/main.ts', { entryFileNames: 'electron.js', codeSplitting: false });
    // A sandboxed preload cannot be an ES module, nor load a second file.
    await bundle('preload/preload.ts', { entryFileNames: 'preload.cjs', format: 'cjs' });
  },
  async renderer() {
    await build({
      ...common,
      root: join(root, 'renderer'),
      plugins: [react()],
      build: {
        outDir: join(out, 'renderer'),
        emptyOutDir: true,
        // The content security policy takes no font from a `data:` address.
        assetsInlineLimit: 0,
        // It loads from the user's own disk, where size costs little.
        chunkSizeWarningLimit: 4000,
        reportCompressedSize: false,
        rolldownOptions: {
          // React Flow's "use client" is for servers, and means nothing here.
          onLog: (level, log, show) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && show(level, log),
        },
      },
    });
  },
  async templates() {
    await rm(join(out, 'templates'), { recursive: true, force: true });
    await cp(join(root, 'templates'), join(out, 'templates'), { recursive: true });
  },
};

function stop(message) {
  console.error(message);
  process.exit(2);
}

const wanted = values.only?.split(',') ?? Object.keys(parts);
const stranger = wanted.find((part) => !Object.hasOwn(parts, part));
if (stranger !== undefined) stop(`No part is named "${stranger}". Parts: ${Object.keys(parts).join(', ')}.`);

await mkdir(out, { recursive: true });
const present = await readdir(out);
if (values.out !== undefined && present.length > 0 && !present.includes('.build')) {
  stop(`${out} holds files that are not an earlier build. Choose an empty folder.`);
}
await writeFile(join(out, '.build'), '');

const { name, productName, version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
const manifest = { name, productName, version, type: 'module', main: 'electron.js' };
await writeFile(join(out, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

for (const part of wanted) {
  try {
    await parts[part]();
  } catch (error) {
    console.error(`Could not build the ${part}: ${error.message}`);
    process.exitCode = 1;
  }
}

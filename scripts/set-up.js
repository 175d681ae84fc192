// This runs before anything is installed, so it may import only Node's own modules.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode, runNpm } from './run.js';

const sources = [
  'shared',
  'main',
  'preload',
  'renderer',
  'templates',
  'scripts/build.js',
  'package.json',
  'package-lock.json',
];

export function stop(message) {
  console.error(message);
  process.exit(1);
}

function packagesIn(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8')).packages;
  } catch {
    return undefined;
  }
}

/** npm writes its own record last, so an install that was cut short does not count. */
export function isInstalled(folder) {
  const installed = packagesIn(join(folder, 'node_modules/.package-lock.json'));
  const wanted = packagesIn(join(folder, 'package-lock.json'));
  if (!installed || !wanted) return false;
  return Object.entries(wanted).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(join(folder, path))),
  );
}

function describeFiles(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.size} ${stats?.mtimeMs}`];
  return readdirSync(path).flatMap((name) => describeFiles(join(path, name)));
}

/** Changes when any file that goes into the build is edited, added or removed. */
export function sourceStamp(folder) {
  const files = sources.flatMap((source) => describeFiles(join(folder, source)));
  return createHash('sha256').update(files.join('\n')).digest('hex');
}

/** Installs whatever is missing, or ends the process saying why it could not. */
export function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    stop(`Scriptorium needs Node 20.19 or later, and this is ${process.version}.`);

  if (!isInstalled(root)) {
    console.error('Installing dependencies.');
    const installed = runNpm([
      'ci',
      '--include=dev',
      '--include=optional',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ]);
    if (!installed) stop('`npm ci` failed, for the reason above.');
  }
}

/** Installs, and then builds if the build is missing or stale. */
export function setUp() {
  install();
  const record = join(root, 'dist/.build');
  const stamp = sourceStamp(root);
  if (existsSync(record) && readFileSync(record, 'utf8') === stamp) return;
  console.error('Building Scriptorium.');
  if (!runNode([join(root, 'scripts/build.js')])) stop('The build failed, for the reason above.');
  writeFileSync(record, stamp);
}

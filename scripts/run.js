import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// Not `import.meta.dirname`, so that an old Node gets as far as being told that it is too old.
export const root = resolve(fileURLToPath(import.meta.url), '../..');
export const playwrightCli = join(root, 'node_modules/@playwright/test/cli.js');

/** Runs a program in the project's folder, on this terminal, and says whether it succeeded. */
export function run(program, args, env = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } });
  if (result.error) console.error(`Could not run ${program}: ${result.error.message}`);
  return result.status === 0;
}

export function runNode(args, env) {
  return run(process.execPath, args, env);
}

export function runNpm(args) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) return runNode([npm, ...args]);
  // On Windows npm is a batch file, which only the shell can start.
  return process.platform === 'win32' ? run('cmd.exe', ['/d', '/c', 'npm', ...args]) : run('npm', args);
}

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const flags = ['-std=c++17', '-O1', '-DAS_USE_NAMESPACE'];
const libraries = ['-langelscript-addon', '-langelscript', '-pthread'];
const packages = ['angelscript-dev', 'g++'];
const howToInstall =
  `On Debian or Ubuntu (WSL will do), run: sudo apt-get install ${packages.join(' ')}. ` +
  'Elsewhere, install AngelScript with its add-ons where the C++ compiler finds them; CXX names that compiler.';

function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', ...options });
  return { ok: status === 0, output: error?.message ?? `${stderr}${stdout}`.trim() };
}

/** What is lacking to build the host, if anything. */
function lacking(compiler, env) {
  if (!run(compiler, ['--version'], { env }).ok) return `the C++ compiler ${compiler} was not found`;
  const input = '#include <angelscript.h>\n#include <angelscript/scriptarray.h>\n';
  const found = run(compiler, ['-x', 'c++', '-fsyntax-only', '-'], { env, input }).ok;
  return found ? undefined : "AngelScript's headers were not found";
}

/** Gives the reason why it could not install, if it could not. */
function installWithApt(env, log) {
  if (!run('apt-get', ['--version'], { env }).ok) return 'there is no apt-get to install it with';
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !run('sudo', ['-n', 'true'], { env }).ok) return 'installing it needs a password';
  const apt = (...args) => {
    const options = { env: { ...env, DEBIAN_FRONTEND: 'noninteractive' }, timeout: 600_000 };
    const all = ['-o', 'DPkg::Lock::Timeout=120', ...args];
    return isRoot ? run('apt-get', all, options) : run('sudo', ['-n', 'apt-get', ...all], options);
  };
  log(`Installing ${packages.join(' and ')} for the conformance tests…`);
  // One unreachable source fails the update, though the packages may still be had from another.
  apt('update');
  const installed = apt('install', '-y', '--no-install-recommends', ...packages);
  return installed.ok ? undefined : `apt-get could not install it: ${installed.output.split('\n').at(-1)}`;
}

function hashOf(folder) {
  const hash = createHash('sha256').update([process.platform, process.arch, ...flags, ...libraries].join());
  for (const name of readdirSync(folder).sort()) hash.update(name).update(readFileSync(join(folder, name)));
  return hash.digest('hex').slice(0, 16);
}

/**
 * Gives the program through which the conformance tests reach the real AngelScript compiler, building it if
 * need be: `{ok: true, path}` or `{ok: false, reason, advice}`.
 */
export function ensureCompiler({
  install = true,
  source = join(root, 'test', 'conformance', 'host'),
  cache = join(root, '.cache'),
  env = process.env,
  log = console.error,
} = {}) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const path = join(cache, `angelscript-host-${hashOf(source)}${suffix}`);
  // Running it shows that the shared libraries it was linked against are still there.
  if (existsSync(path) && run(path, [], { env, input: '' }).ok) return { ok: true, path };

  const compiler = env.CXX || 'g++';
  let lack = lacking(compiler, env);
  if (lack && install) {
    const hindrance = installWithApt(env, log);
    lack = hindrance ? `${lack}, and ${hindrance}` : lacking(compiler, env);
  }
  if (lack) {
    return { ok: false, reason: `The AngelScript compiler is not available: ${lack}.`, advice: howToInstall };
  }

  mkdirSync(cache, { recursive: true });
  // Test workers may build at the same time, and none may run a half-written file.
  const partial = join(cache, `building-${process.pid}${suffix}`);
  const built = run(compiler, [...flags, join(source, 'host.cpp'), '-o', partial, ...libraries], { env });
  if (!built.ok) {
    rmSync(partial, { force: true });
    return {
      ok: false,
      reason: `The AngelScript host did not build:\n${built.output}`,
      advice: howToInstall,
    };
  }
  renameSync(partial, path);
  return { ok: true, path };
}

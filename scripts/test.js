// `npm test [-- DIR...]`: sets up, then runs every test. Each DIR is a further mod, or a folder of mods, to compile.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { playwrightCli, root, runNode } from './run.js';
import { setUp, stop } from './set-up.js';
import { verdict } from './verdict.js';

const mods = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
const missing = mods.find((folder) => !existsSync(folder));
if (missing !== undefined) stop(`The folder ${missing} does not exist. Usage: npm test [-- MOD_FOLDER...]`);

setUp();
// These may need what has just been installed.
const { ensureBrowser } = await import('./browser.js');
const { ensureCompiler } = await import('./compiler.js');
const browser = ensureBrowser();
const compiler = ensureCompiler();

const env = mods.length > 0 ? { CONFORMANCE_MODS: mods.join(delimiter) } : {};
const failed = [];
if (!runNode([join(root, 'node_modules/vitest/vitest.mjs'), 'run'], env)) failed.push('the Vitest tests');
if (!browser.ok) failed.push(`the end-to-end tests, which could not run: ${browser.reason}`);
else if (!runNode([playwrightCli, 'test'])) failed.push('the end-to-end tests');

const leftOut = compiler.ok ? [] : [{ ...compiler, what: 'the tests against the real AngelScript compiler' }];
const { ok, lines } = verdict({ failed, leftOut, ci: Boolean(process.env.CI) });
console.log(`\n${lines.join('\n')}`);
process.exitCode = ok ? 0 : 1;

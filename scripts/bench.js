// `npm run bench [-- NAME…] [--whole] [--small]`: sets up, then runs each benchmark in a process of its own.
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { root, runNode } from './run.js';
import { install, stop } from './set-up.js';

const benchmarks = ['rules', 'court', 'campaigns', 'graph'];
const args = process.argv.slice(2);
const stranger = args.find((arg) => ![...benchmarks, '--whole', '--small'].includes(arg));
if (stranger !== undefined)
  stop(`Unknown: ${stranger}. Usage: npm run bench [-- ${benchmarks.join('|')}] [--whole] [--small]`);

install();
// Node 20 cannot run TypeScript, so it is bundled as the app is. Vite may just have been installed.
const { build } = await import('vite');
const outDir = join(root, 'node_modules/.cache/scriptorium-bench');
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  root,
  build: {
    ssr: 'test/bench/bench.js',
    outDir,
    target: 'node20.19',
    rolldownOptions: { output: { entryFileNames: 'bench.mjs' } },
  },
  ssr: { noExternal: true, external: ['json-logic-engine'] },
});

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, ${memory} GB, Node ${process.version}`);
const chosen = benchmarks.filter((name) => args.includes(name));
const flags = args.filter((arg) => arg.startsWith('--'));
const passed = (chosen.length > 0 ? chosen : benchmarks).map((name) =>
  runNode(
    name === 'graph' ? [join(root, 'test/bench/graph.js')] : [join(outDir, 'bench.mjs'), name, ...flags],
  ),
);
process.exitCode = passed.every(Boolean) ? 0 : 1;

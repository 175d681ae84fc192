import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import { orderFor } from '../../shared/campaign/settings-file.ts';
import { campaignMod } from './campaigns-mod.js';
import { figure, timed, verdict } from './measure.js';

const [compareEvery, factor, slack] = [50, 4, 1.25];

/** The cores that this process may use, where a child can be held to some of them. */
function pinnableCores() {
  if (process.platform !== 'linux' || spawnSync('taskset', ['-V']).status !== 0) return undefined;
  const [, list] = /^Cpus_allowed_list:\s*(.+)$/m.exec(readFileSync('/proc/self/status', 'utf8'));
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** The built command by the clock, from its start to its exit. */
function benchCores(mod, runs, scratch, root) {
  const [dist, folder, cores] = [join(scratch, 'dist'), join(scratch, 'mod'), pinnableCores()];
  execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--out', dist, '--only', 'cli']);
  for (const [path, { text }] of Object.entries(mod.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  // Two workers run both before and after the one, so that a machine whose speed drifts favours neither.
  const [before, one, after] = [2, 1, 2].map((workers) => {
    const flags = [
      '--runs',
      runs,
      '--years',
      10,
      '--compare-every',
      compareEvery,
      '--workers',
      workers,
      '--json',
    ];
    const pinning = cores ? ['taskset', '-c', cores.slice(0, workers).join()] : [];
    const [command, ...args] = [
      ...pinning,
      process.execPath,
      join(dist, 'cli.js'),
      'campaign',
      folder,
      ...flags,
    ];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(command, args.map(String), { encoding: 'utf8', maxBuffer: 2 ** 28 });
    if (!stdout?.includes('"campaigns"')) throw new Error(`The command failed. ${stderr}`);
    return { stdout, seconds: (performance.now() - start) / 1000 };
  });
  const two = (before.seconds + after.seconds) / 2;
  const { events, isWhole, campaigns } = JSON.parse(one.stdout);
  const firings = events.reduce((sum, event) => sum + event.firings, 0);
  const fired = events.filter((event) => event.firings > 0).length;
  console.log(`\n${figure(campaigns)} ten-year campaigns over ${events.length} events, by the built command`);
  console.log(`  ${figure(firings)} firings, of ${fired} of the events`);
  console.log(`  One worker   ${figure(one.seconds, 1)} s${cores ? ', held to one core' : ''}`);
  console.log(
    `  Two workers  ${figure(before.seconds, 1)} s before and ${figure(after.seconds, 1)} s after${cores ? ', held to two cores' : ''}`,
  );
  verdict('every campaign was played to its end', isWhole);
  verdict('the same result, byte for byte', one.stdout === before.stdout && one.stdout === after.stdout);
  const ratio = one.seconds / two;
  const lack = availableParallelism() < 2 ? ', which one core cannot show' : '';
  verdict(`${figure(ratio, 2)} times faster on two cores, against at least 1.6${lack}`, ratio >= 1.6);
}

/** Processor time in this process, once the script is compiled and warm. */
function benchGrowth(mod, runs) {
  const seconds = (count, years) => {
    const { order } = orderFor(mod, { years, compareEvery: 0 });
    return timed(() => tallyCampaigns(mod, order, 0, count)).ms / 1000;
  };
  seconds(20, 10);
  const before = seconds(runs, 10);
  const larger = { campaigns: seconds(factor * runs, 10), years: seconds(runs, factor * 10) };
  const base = (before + seconds(runs, 10)) / 2;
  console.log(`\n${runs} ten-year campaigns take ${figure(base, 2)} s of processor time`);
  for (const [what, time] of Object.entries(larger))
    verdict(
      `${factor} times the ${what} take ${figure(time / base, 2)} times as long, against at most ${factor * slack}`,
      time / base <= factor * slack,
    );
}

export function benchCampaigns({ small }) {
  const [mod, scratch] = [campaignMod(), mkdtempSync(join(tmpdir(), 'scriptorium-bench-'))];
  try {
    benchGrowth(mod, small ? 5 : 12);
    // This file runs as a bundle, in node_modules/.cache/scriptorium-bench.
    benchCores(mod, small ? 50 : 1000, scratch, join(import.meta.dirname, '../../..'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

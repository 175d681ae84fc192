import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { tallyCampaigns } from '../../shared/campaign/campaign.ts';
import { orderFor } from '../../shared/campaign/settings-file.ts';
import { byTurns } from './by-turns.js';
import { campaignMod } from './campaigns-mod.js';
import { figure, median, range, timed, verdict } from './measure.js';

const [compareEvery, factor, slack, rounds] = [50, 4, 1.25, 7];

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
async function benchCores(mod, runs, scratch, root) {
  const [dist, folder, cores] = [join(scratch, 'dist'), join(scratch, 'mod'), pinnableCores()];
  execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--out', dist, '--only', 'cli']);
  for (const [path, { text }] of Object.entries(mod.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const flags = ['--runs', runs, '--years', 10, '--compare-every', compareEvery, '--json'];
  const command = [process.execPath, join(dist, 'cli.js'), 'campaign', folder, ...flags];
  // The turns are of such lengths that both commands are under way for about the same minutes.
  const [one, two] = await byTurns(
    [1, 2].map((workers) => ({
      line: [
        ...(cores ? ['taskset', '-c', cores.slice(0, workers).join()] : []),
        ...command,
        `--workers=${workers}`,
      ],
      turnSeconds: workers === 1 ? 1.8 : 1,
    })),
  );
  for (const { stdout, stderr } of [one, two])
    if (!stdout.includes('"campaigns"')) throw new Error(`The command failed. ${stderr}`);
  const { events, isWhole, campaigns } = JSON.parse(one.stdout);
  const firings = events.reduce((sum, event) => sum + event.firings, 0);
  const fired = events.filter((event) => event.firings > 0).length;
  console.log(`\n${figure(campaigns)} ten-year campaigns over ${events.length} events, by the built command`);
  console.log(`  ${figure(firings)} firings, of ${fired} of the events`);
  console.log(`  One worker   ${figure(one.seconds, 1)} s${cores ? ', held to one core' : ''}`);
  console.log(`  Two workers  ${figure(two.seconds, 1)} s${cores ? ', held to two cores' : ''}`);
  verdict('every campaign was played to its end', isWhole);
  verdict('the same result, byte for byte', one.stdout === two.stdout);
  const ratio = one.seconds / two.seconds;
  const lack = availableParallelism() < 2 ? ', which one core cannot show' : '';
  verdict(`${figure(ratio, 2)} times faster on two cores, against at least 1.6${lack}`, ratio >= 1.6);
}

/** Processor time in this process, once warm. Each larger batch is set against the small ones on either side of it. */
function benchGrowth(mod, runs) {
  const seconds = (count, years) => {
    const { order } = orderFor(mod, { years, compareEvery: 0 });
    return timed(() => tallyCampaigns(mod, order, 0, count)).ms / 1000;
  };
  seconds(20, 10);
  const sizes = { campaigns: [factor * runs, 10], years: [runs, factor * 10] };
  const ratios = { campaigns: [], years: [] };
  let before = seconds(runs, 10);
  for (let round = 0; round < rounds; round++)
    for (const [what, size] of Object.entries(sizes)) {
      const [larger, after] = [seconds(...size), seconds(runs, 10)];
      ratios[what].push(larger / ((before + after) / 2));
      before = after;
    }
  console.log(`\nAgainst ${runs} ten-year campaigns, in ${rounds} rounds`);
  for (const [what, times] of Object.entries(ratios))
    verdict(
      `${factor} times the ${what} take ${range(times, 2)} times as long, against at most ${factor * slack}`,
      median(times) <= factor * slack,
    );
}

export async function benchCampaigns({ small }) {
  const [mod, scratch] = [campaignMod(), mkdtempSync(join(tmpdir(), 'scriptorium-bench-'))];
  try {
    benchGrowth(mod, 5);
    // This file runs as a bundle, in node_modules/.cache/scriptorium-bench.
    await benchCores(mod, small ? 50 : 1000, scratch, join(import.meta.dirname, '../../..'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

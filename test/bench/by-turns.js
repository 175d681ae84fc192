import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Windows cannot pause a process, so there each command runs to its end in one turn. */
const canPause = process.platform !== 'win32';

function start([command, ...args]) {
  const child = spawn(command, args.map(String));
  const run = { child, stdout: '', stderr: '', seconds: 0, isOver: false };
  child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
  run.ended = once(child, 'close').then(() => (run.isOver = true));
  return run;
}

/**
 * Runs commands by turns, each paused while another has the machine, and times each by the clock while it runs.
 * A machine whose speed drifts from one minute to the next thus favours none.
 */
export async function byTurns(commands) {
  const runs = [];
  try {
    do {
      for (const [i, { line, turnSeconds }] of commands.entries()) {
        if (runs[i]?.isOver) continue;
        const began = performance.now();
        runs[i]?.child.kill('SIGCONT');
        const run = (runs[i] ??= start(line));
        await Promise.race([run.ended, ...(canPause ? [sleep(turnSeconds * 1000)] : [])]);
        if (!run.isOver) run.child.kill('SIGSTOP');
        run.seconds += (performance.now() - began) / 1000;
      }
    } while (runs.some(({ isOver }) => !isOver));
    return runs;
  } finally {
    for (const { child, isOver } of runs) if (!isOver) child.kill('SIGKILL');
  }
}

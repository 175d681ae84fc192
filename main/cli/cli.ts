import { runCli } from './run-cli.ts';

// A reader such as `head` may leave before the output ends, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: The output could not be written: ${error.message}\n`);
  process.exitCode = 1;
});

await runCli(process.argv.slice(2));

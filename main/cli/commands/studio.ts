import { InvalidArgumentError, type Command } from 'commander';
import { runElectron } from '../../launcher/run-electron.ts';
import { findMod } from '../../services/folders.ts';
import { orFail } from '../failure.ts';
import { printErrorLines, printLines } from '../output.ts';

interface Options {
  readonly browser?: true;
  readonly port?: number;
  readonly open: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

async function serve(folder: string | null, options: Options): Promise<void> {
  // Loaded here, so that the other commands do not pay for a server and its schemas.
  const { startBrowserHost } = await import('../../browser/server.ts');
  const host = orFail(await startBrowserHost(folder, options.port ?? 0));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void host.close());
  printLines([host.url]);
  if (process.stderr.isTTY) printErrorLines(['Scriptorium is running at that address. Ctrl+C stops it.']);
  if (!options.open) return;
  const { default: open } = await import('open');
  const giveUp = (): void => printErrorLines(['Could not start a browser. Open the address above in one.']);
  await open(host.url).then((browser) => browser.once('error', giveUp), giveUp);
}

export function studioCommand(program: Command): void {
  program
    .command('studio')
    .description('Open the studio: in its own window or, where Electron cannot run, in the browser.')
    .argument('[dir]', 'the mod to open')
    .option('--browser', 'use the browser without trying Electron')
    .option('--port <n>', "the browser host's port (default: any free one)", parsePort)
    .option('--no-open', "print the browser host's address, but start no browser")
    .action(async (dir: string | undefined, options: Options) => {
      const folder = dir === undefined ? null : orFail(await findMod(dir));
      if (!options.browser) {
        const launch = await runElectron(folder);
        if ('exitCode' in launch) {
          process.exitCode = launch.exitCode;
          return;
        }
        printErrorLines([`Electron cannot run here (${launch.reason}), so the studio uses the browser.`]);
      }
      await serve(folder, options);
    });
}

import type { Command } from 'commander';
import { type InactiveBinding, inactiveLabel, inactiveNames } from '../../../shared/mod/bridge/word-uses.ts';
import type { PreviewOnlyUse } from '../../../shared/mod/events/preview-only.ts';
import { packageMod } from '../../services/package-mod.ts';
import { CommandFailure, orFail } from '../failure.ts';
import { printJson, printLines } from '../output.ts';
import { pluginUse } from '../plugin-problems.ts';
import { counted } from '../problem-text.ts';
import { installationAround } from '../surroundings.ts';

interface Options {
  readonly out: string;
  readonly includeStudio?: true;
  readonly json?: true;
}

function inactiveLines(inactive: readonly InactiveBinding[]): readonly string[] {
  if (inactive.length === 0) return [];
  return [
    `The mod needs ${counted(inactive.length, 'more binding')}. Until bound, these are inactive in the game:`,
    ...inactive.map(
      (one) =>
        `  ${inactiveLabel(one)}: ${inactiveNames(one).join(', ') || 'script outside the overridable methods'}`,
    ),
  ];
}

function previewOnlyLines(uses: readonly PreviewOnlyUse[]): readonly string[] {
  if (uses.length === 0) return [];
  return [
    'Only the preview shows these, whatever is bound:',
    ...uses.map(({ label, events }) => `  ${label}: ${events.join(', ')}`),
  ];
}

export function packageCommand(program: Command): void {
  program
    .command('package')
    .description('Zip the mod for players. Refused while it has errors.')
    .argument('<dir>', 'the mod')
    .requiredOption('--out <file>', 'the .zip to write, or to replace')
    .option('--include-studio', "also pack the Studio folder, which holds the studio's own files")
    .option('--json', 'print JSON')
    .action(async (dir: string, { out, includeStudio, json }: Options) => {
      const result = await packageMod(dir, out, {
        includeStudio: includeStudio ?? false,
        overwrite: true,
        installationAround,
        plugins: pluginUse(),
      });
      if (!result.ok && result.failure.code === 'bad-request') {
        throw new CommandFailure('usage', result.failure.message, { usage: true });
      }
      const report = orFail(result);
      if (json) return printJson(report);
      printLines([
        `Packed ${counted(report.entries.length, 'file')} into ${report.path} (${counted(report.bytes, 'byte')}).`,
        ...report.leftOut.map(({ path, reason }) => `  left out ${path}: ${reason}`),
        ...inactiveLines(report.inactive),
        ...previewOnlyLines(report.previewOnly),
      ]);
    });
}

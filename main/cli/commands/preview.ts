import { readFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import { castWarnings } from '../../../shared/cast/cast-warnings.ts';
import { parseCharacters, readCast } from '../../../shared/cast/read-cast.ts';
import { castReport } from '../../../shared/cast/report.ts';
import { isScriptPath } from '../../../shared/mod/files.ts';
import { causeOf } from '../../services/disk-failure.ts';
import { decode } from '../../services/encoding.ts';
import { CommandFailure } from '../failure.ts';
import { openMod } from '../open-mod.ts';
import { printErrorLines, printJson, printLines } from '../output.ts';
import { previewJson, previewLines } from '../preview-output.ts';
import { explain } from '../preview-reasons.ts';

async function readText(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new CommandFailure('cast-unreadable', `Could not read the characters: ${causeOf(error)}.`, {
      file,
    });
  });
  const decoded = decode(bytes);
  if ('reason' in decoded) throw new CommandFailure('cast-unreadable', decoded.reason, { file });
  return decoded.text;
}

async function preview(
  folder: string,
  options: { characters?: string; json?: boolean; why?: boolean },
): Promise<void> {
  const { mod } = await openMod(folder);
  const file = options.characters ?? castPath;
  const own = readCast(mod);
  const source =
    options.characters === undefined
      ? own
      : parseCharacters(await readText(file), own.ok ? own.cast : undefined);
  if (!source.ok)
    throw new CommandFailure('cast-invalid', source.fault.message, { file, line: source.fault.line });

  const warnings = [
    ...mod.unreadable
      .filter(({ path }) => isScriptPath(path))
      .map(({ path, reason }) => ({ file: path, line: 1, message: `Its classes are left out. ${reason}` })),
    ...[...mod.scripts.values()].flatMap(({ path, faults, position }) =>
      faults.slice(0, 1).map(({ start, message }) => ({
        file: path,
        line: position(start).line,
        message: `A syntax error may leave results incomplete. ${message}`,
      })),
    ),
    ...castWarnings(mod, source).map((warning) => ({ file, ...warning })),
  ];
  const report = castReport(mod, source.cast);
  const why = options.why ? source.cast.characters.map((_, index) => explain(mod, source.cast, index)) : [];
  printErrorLines(warnings.map((warning) => `${warning.file}:${warning.line}: warning: ${warning.message}`));
  if (options.json) printJson({ ...previewJson(report, why), warnings });
  else printLines(previewLines(mod, report, why));
}

export function previewCommand(program: Command): void {
  program
    .command('preview')
    .description('Show what the mod’s traits and religions do to sample characters.')
    .argument('<dir>', 'the mod’s folder')
    .option('--characters <file>', 'a JSON list of characters to use instead of the mod’s cast')
    .option('--why', 'explain each verdict: its clauses, and the nearest change that would turn it')
    .option('--json', 'print JSON')
    .action(preview);
}

import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import {
  baselineEdit,
  entriesFor,
  entriesOf,
  hidesOthers,
  isPlugins,
  withoutAccepted,
} from '../../../shared/checks/baseline/accepted.ts';
import { baselineFile, readBaseline } from '../../../shared/checks/baseline/baseline-file.ts';
import type { Problem } from '../../../shared/checks/problem.ts';
import { allProblems } from '../../../shared/checks/run-checks.ts';
import { withoutFile, withText } from '../../../shared/mod/edits/files.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { readFolder } from '../../services/read-folder.ts';
import { annotation } from '../annotations.ts';
import { type CheckReport, reportAnnotations, reportJson, reportLines } from '../check-report.ts';
import { CommandFailure, orFail } from '../failure.ts';
import { asOpenMod, type OpenMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { pluginProblems, pluginUse, withPluginFixes } from '../plugin-problems.ts';
import { problemJson, problemLines } from '../problem-text.ts';

interface Options {
  readonly json?: true;
  readonly github?: true;
  readonly fix?: true;
  readonly strict?: true;
  readonly baseline: boolean;
  readonly writeBaseline?: true;
}

export function checkCommand(program: Command): void {
  program
    .command('check')
    .description('Look for problems. Exits with 1 if there is an error.')
    .argument('<dir>', 'the mod')
    .option('--json', 'print JSON')
    .addOption(new Option('--github', 'print annotations for GitHub Actions').conflicts('json'))
    .option('--fix', 'apply every fix on offer, then report what is left')
    .option('--strict', 'fail on warnings too')
    .option('--write-baseline', `accept the warnings and notes that there are now, in ${baselineFile.path}`)
    .addOption(new Option('--no-baseline', 'report what the baseline accepts too').conflicts('writeBaseline'))
    .action(async (dir: string, options: Options) => {
      const disk = await readFolder(dir);
      if (!disk.ok && disk.failure.code === 'not-a-mod')
        return reportNoMod(dir, disk.failure.message, options);
      const opened = await asOpenMod(orFail(disk));
      const report = await checkMod(opened, options);
      const failing = options.strict ? ['error', 'warning'] : ['error'];
      if (report.problems.some(({ severity }) => failing.includes(severity))) process.exitCode = 1;
      if (options.json) printJson(reportJson(report));
      else printLines(options.github ? reportAnnotations(opened.root, report) : reportLines(report));
    });
}

async function checkMod(opened: OpenMod, options: Options): Promise<CheckReport> {
  const { root } = opened;
  const reported = (state: Mod, problems: readonly Problem[]): readonly Problem[] =>
    options.baseline
      ? withoutAccepted(state, problems)
      : problems.filter(({ file }) => file !== baselineFile.path);
  let { mod } = opened;
  let fixing: CheckReport['fixing'];
  if (options.fix) {
    const own = applyFixes(mod, (state) => reported(state, allProblems(state)));
    const more = await withPluginFixes(root, own.mod, reported);
    mod = more.mod;
    fixing = { fixed: [...own.fixed, ...more.fixed], refused: own.refused };
  }
  const added = await pluginProblems(root, mod);
  if (options.writeBaseline) mod = withBaseline(mod, [...allProblems(mod), ...added]);
  await saveMod(opened, mod);

  const found = [...allProblems(mod), ...added];
  const problems = reported(mod, found);
  const accepted = options.baseline ? found.length - problems.length : 0;
  return { mod, problems, accepted, fixing, wroteBaseline: options.writeBaseline === true };
}

function withBaseline(mod: Mod, problems: readonly Problem[]): Mod {
  const { path } = baselineFile;
  const reading = readBaseline(mod);
  if (reading?.ok === false) {
    const { line, message } = reading.fault;
    throw new CommandFailure(
      'baseline-invalid',
      `${message} Nothing was changed: mend or delete the file first.`,
      { file: path, line },
    );
  }
  const blinding = problems.find(hidesOthers);
  if (blinding) {
    const { file, line, message, code } = blinding;
    throw new CommandFailure(
      code,
      `${message} Nothing was changed, since this hides other problems from the baseline.`,
      { file, line },
    );
  }
  const ranAll = pluginUse() !== 'off' && !problems.some(({ code }) => /^plugin-(?!printed)/.test(code));
  const edit = baselineEdit(mod, entriesFor(problems, ranAll ? [] : entriesOf(mod).filter(isPlugins)));
  return edit.kind === 'write-file' ? withText(mod, path, edit.text) : withoutFile(mod, path);
}

/** A missing manifest is the same problem whether or not there are scripts beside it. */
function reportNoMod(dir: string, message: string, { json, github }: Options): void {
  const problem: Problem = {
    code: 'manifest-invalid',
    severity: 'error',
    message,
    file: manifestPath,
    line: 1,
  };
  process.exitCode = 1;
  if (json) printJson({ problems: [problemJson(problem)] });
  else printLines(github ? [annotation(resolve(dir), problem)] : problemLines(problem));
}

import type { Command } from 'commander';
import { applyFixes } from '../../../shared/checks/apply-fixes.ts';
import type { Problem } from '../../../shared/checks/problem.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import { isContent, type Mod } from '../../../shared/mod/model.ts';
import { readFolder } from '../../services/read-folder.ts';
import { orFail } from '../failure.ts';
import { asOpenMod, saveMod } from '../open-mod.ts';
import { printJson, printLines } from '../output.ts';
import { pluginProblems } from '../plugin-problems.ts';
import { counted, problemJson, problemLines } from '../problem-text.ts';

interface Options {
  readonly json?: true;
  readonly fix?: true;
  readonly strict?: true;
}

export function checkCommand(program: Command): void {
  program
    .command('check')
    .description('Look for problems. Exits with 1 if there is an error.')
    .argument('<dir>', 'the mod')
    .option('--json', 'print JSON')
    .option('--fix', 'apply every fix on offer, then report what is left')
    .option('--strict', 'fail on warnings too')
    .action(async (dir: string, options: Options) => {
      const disk = await readFolder(dir);
      if (!disk.ok && disk.failure.code === 'not-a-mod') return reportNoMod(disk.failure.message, options);
      const opened = await asOpenMod(orFail(disk));
      const { mod, fixed } = options.fix ? applyFixes(opened.mod) : { mod: opened.mod, fixed: [] };
      await saveMod(opened, mod);

      const problems = [...runChecks(mod), ...(await pluginProblems(opened.root, mod))];
      if (
        problems.some(({ severity }) => severity === 'error' || (options.strict && severity === 'warning'))
      ) {
        process.exitCode = 1;
      }
      if (options.json)
        return printJson({
          problems: problems.map(problemJson),
          ...(options.fix && { fixed: fixed.map(problemJson) }),
        });
      printLines([
        ...fixed.map(({ file, line, code, fix }) => `${file}:${line}: fixed: ${fix?.title} [${code}]`),
        ...problems.flatMap(problemLines),
        summary(mod, problems, options),
      ]);
    });
}

/** A missing manifest is the same problem whether or not there are scripts beside it. */
function reportNoMod(message: string, { json }: Options): void {
  const problem: Problem = {
    code: 'manifest-invalid',
    severity: 'error',
    message,
    file: manifestPath,
    line: 1,
  };
  process.exitCode = 1;
  if (json) printJson({ problems: [problemJson(problem)] });
  else printLines(problemLines(problem));
}

function summary(mod: Mod, problems: readonly Problem[], options: Options): string {
  const classes = counted(mod.classes.filter(isContent).length, 'class', 'classes');
  const counts = ['error', 'warning', 'note'].flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : [counted(count, severity)];
  });
  const fixable = options.fix ? 0 : problems.filter(({ fix }) => fix).length;
  return `Checked ${classes}: ${counts.join(', ') || 'no problems'}.${fixable === 0 ? '' : ` --fix would mend ${fixable}.`}`;
}

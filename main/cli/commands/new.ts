import { basename, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { Template } from '../../../shared/host/contract.ts';
import { createMod } from '../../services/create-mod.ts';
import { orFail } from '../failure.ts';
import { printJson, printLines } from '../output.ts';

interface Options {
  readonly template: Template;
  readonly name?: string;
  readonly json?: true;
}

const templates: readonly Template[] = ['blank', 'example'];

export function newCommand(program: Command): void {
  program
    .command('new')
    .description('Make a mod in a new or empty folder.')
    .argument('<dir>', 'the folder to make')
    .addOption(new Option('--template <name>', 'what to start from').choices(templates).default('blank'))
    .option('--name <text>', "the mod's name, from which its id is made (default: the folder's name)")
    .option('--json', 'print JSON')
    .action(async (dir: string, { template, json, name = basename(resolve(dir)) }: Options) => {
      const root = orFail(await createMod(dir, { name, template }));
      if (json) printJson({ root });
      else printLines([`Made ${name} in ${root}, from the ${template} template.`]);
    });
}

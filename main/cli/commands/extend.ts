import { Argument, type Command } from 'commander';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { extensionsOf } from '../../../shared/mod/extension/extended-profile.ts';
import { sections } from '../../../shared/mod/extension/extension-file.ts';
import { shownPath } from '../../../shared/mod/extension/merge.ts';
import { itemsOf, readExtension } from '../../../shared/mod/extension/read-extension.ts';
import {
  addShipped,
  hasShipped,
  type ShippedExtension,
  shippedExtensions,
} from '../../../shared/mod/extension/shipped.ts';
import { sectionNouns, summaryOf } from '../../../shared/mod/extension/summary.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { type OpenMod, openMod, saveMod } from '../open-mod.ts';
import { columns, printJson, printLines } from '../output.ts';
import { refused } from '../refusal.ts';

function list(mod: Mod, json: boolean): void {
  const { sources, faults } = extensionsOf(mod);
  const extensions = sources.map((source) => {
    const reading = readExtension(source.text);
    const declarations = sections.flatMap((section) =>
      (reading.ok ? itemsOf(reading, section) : []).map((item) => ({ section, ...summaryOf(section, item) })),
    );
    const problems = faults
      .filter((fault) => fault.source === source)
      .map(({ line, message }) => ({ line, message }));
    return { file: shownPath(source), declarations, problems };
  });
  const offered = shippedExtensions.filter((one) => !hasShipped(mod, one));
  if (json) return printJson({ extensions, offered: offered.map(({ name }) => name) });
  printLines([
    ...(extensions.length === 0 ? ['The mod has no extensions.'] : []),
    ...extensions.flatMap(({ file, declarations, problems }) => [
      file,
      ...columns(
        declarations.map(({ section, name, detail }) => [sectionNouns[section], `${name}  ${detail}`.trim()]),
      ),
      ...problems.map(({ line, message }) => `  line ${line}: ${message}`),
    ]),
    ...offered.map(({ name, label }) => `To add ${label.toLowerCase()}, run: scriptorium extend DIR ${name}`),
  ]);
}

async function add(opened: OpenMod, shipped: ShippedExtension, json: boolean): Promise<void> {
  const result = applyEdits(
    opened.mod,
    hasShipped(opened.mod, shipped) ? [] : [addShipped(opened.mod, shipped)],
  );
  if (!result.ok) throw refused(result.refusal);
  const files = await saveMod(opened, result.mod);
  if (json) return printJson({ files, types: shipped.typeIds });
  printLines([
    files.length === 0 ? 'The mod has these types already.' : `Wrote ${files.join(', ')}.`,
    `scriptorium add takes ${shipped.typeIds.join(', ')}.`,
  ]);
}

export function extendCommand(program: Command): void {
  const names = shippedExtensions.map(({ name }) => name);
  program
    .command('extend')
    .description('List what extensions declare, or add one that comes with the studio.')
    .argument('<dir>', 'the mod')
    .addArgument(new Argument('[extension]', 'the one to add').choices(names))
    .option('--json', 'print JSON')
    .action(async (dir: string, name: string | undefined, { json = false }: { readonly json?: boolean }) => {
      const opened = await openMod(dir);
      const shipped = shippedExtensions.find((one) => one.name === name);
      if (shipped) await add(opened, shipped, json);
      else list(opened.mod, json);
    });
}

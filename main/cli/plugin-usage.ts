import { Command, Option } from 'commander';
import { didYouMean, nearest } from '../../shared/game/nearest.ts';
import type { PluginCommand } from '../../shared/plugins/manifest.ts';
import type { Plugin } from '../../shared/plugins/plugin.ts';
import type { CommandInput } from '../plugins/errand.ts';
import { CommandFailure } from './failure.ts';

export interface Offer {
  readonly plugin: Plugin;
  readonly command: PluginCommand;
  /** Its name, after the plugin's id and a slash where two plugins have one name. */
  readonly label: string;
}

export function offersOf(plugins: readonly Plugin[]): readonly Offer[] {
  const all = plugins.flatMap(
    (plugin) => plugin.manifest?.commands?.map((command) => ({ plugin, command })) ?? [],
  );
  return all.map(({ plugin, command }) => {
    const isShared = all.filter((other) => other.command.name === command.name).length > 1;
    return { plugin, command, label: isShared ? `${plugin.id}/${command.name}` : command.name };
  });
}

/** `notes` tell of plugins whose commands are not known, since their manifests are broken. */
export function findOffer(offers: readonly Offer[], name: string, notes: readonly string[]): Offer {
  const exact = offers.filter(({ plugin, command }) => `${plugin.id}/${command.name}` === name);
  const found =
    exact.find(({ plugin }) => plugin.state !== 'invalid') ??
    exact[0] ??
    offers.find(({ label }) => label === name);
  if (found) return found;
  const rivals = offers.filter(({ command }) => command.name === name).map(({ label }) => label);
  const hint = didYouMean(
    nearest(
      name,
      offers.map(({ label }) => label),
    ),
  );
  const message =
    rivals.length > 0
      ? `Several plugins have the command ${name}. Say which: ${rivals.join(', ')}.`
      : `No plugin has the command ${name}.${hint}`;
  throw new CommandFailure('usage', message, { usage: true, notes });
}

function optionOf({ name, value, description }: NonNullable<PluginCommand['options']>[number]): Option {
  const option = new Option(`--${name}${value === undefined ? '' : ` <${value}>`}`, description);
  // Commander would take `--no-x` for the opposite of `--x`, and give `--a-b` the key `aB`.
  return Object.assign(option, { negate: false, attributeName: () => `--${name}` });
}

/** It reads the command's arguments and writes its help, from the manifest alone. */
export function parserOf({ command, label }: Offer): Command {
  const parser = new Command(`scriptorium run <dir> ${label}`)
    .description(command.description ?? '')
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  for (const { name, description, optional, many } of command.arguments ?? []) {
    const spelt = many ? `${name}...` : name;
    parser.argument(optional ? `[${spelt}]` : `<${spelt}>`, description);
  }
  for (const option of command.options ?? []) parser.addOption(optionOf(option));
  return parser;
}

export function inputOf(offer: Offer, words: readonly string[]): CommandInput {
  const { arguments: args = [], options = [] } = offer.command;
  const parser = parserOf(offer).parse(words, { from: 'user' });
  return {
    args: Object.fromEntries(args.map(({ name }, index) => [name, parser.processedArgs[index]])),
    options: Object.fromEntries(
      options.map(({ name, value }) => [
        name,
        parser.getOptionValue(`--${name}`) ?? (value === undefined ? false : undefined),
      ]),
    ),
  };
}

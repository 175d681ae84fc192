import { gameTypes } from '../engine/game-types.ts';
import { keywords } from '../script/tokens.ts';
import type { Refusal } from './edit.ts';
import { neighbourName } from './installed/neighbours.ts';
import { readManifest } from './manifest.ts';
import type { Mod, ModClass } from './model.ts';
import { asciiWords, classKeys, isIdentifier, nameKey } from './names.ts';
import { holdersOf, mayMeet } from './other-mods/clashes.ts';
import { lineupOf } from './other-mods/lineup.ts';
import { declaredNames } from './read-mod.ts';

const reserved = new Set([
  ...keywords,
  'auto',
  'Super',
  'Cast',
  'TArray',
  'TMap',
  'TSet',
  'TSubclassOf',
  'Math',
  'Localization',
]);

export function namesClash(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase() || nameKey(a) === nameKey(b);
}

/** The name that a class should have, and why, if it lacks the U that Unreal expects. */
export function missingPrefix({ node, gameBase }: ModClass): { name: string; message: string } | undefined {
  const { text } = node.name;
  if (!gameBase?.startsWith('U') || /^U[^a-z]/.test(text)) return undefined;
  const name = `U${text.charAt(0).toUpperCase()}${text.slice(1)}`;
  const message = `Unreal expects a class derived from ${gameBase} to begin with U and a capital, as in ${name}.`;
  return { name, message };
}

function outsideFault(mod: Mod, name: string): Refusal | undefined {
  const holder = holdersOf(mod, [...classKeys(name), `#${name}`]).find((claim) =>
    mayMeet(lineupOf(mod), { neighbour: undefined }, claim),
  );
  if (!holder?.neighbour) return undefined;
  const { file, line } = holder;
  const message = `${holder.name} is taken by ${neighbourName(holder.neighbour)}${whyAlike(holder.name, name)}.`;
  return { code: 'class-duplicate', message, file, line };
}

function whyAlike(taken: string, name: string): string {
  return taken === name ? '' : ', and the game ignores case and the U or A prefix';
}

/** Why a class cannot have this name. One that is being renamed `from` another is no rival of its own. */
export function classNameFault(mod: Mod, name: string, from?: string): Refusal | undefined {
  if (!isIdentifier(name)) {
    return {
      code: 'class-name',
      message: `“${name}” cannot name a class: use A-Z, digits and _, and do not start with a digit.`,
    };
  }
  if (reserved.has(name) || /^U(CLASS|STRUCT|ENUM|FUNCTION|PROPERTY|META)$/.test(name)) {
    return {
      code: 'class-name',
      message: `${name} is a word of the script language, so it cannot name a class.`,
    };
  }
  const rival = declaredNames(mod).find(
    (other) =>
      other.name !== from &&
      (other.node.kind === 'class' ? namesClash(other.name, name) : other.name === name),
  );
  if (rival) {
    const line = mod.scripts.get(rival.source.path)?.position(rival.node.start).line;
    return {
      code: 'class-duplicate',
      message: `The mod already has ${rival.name}${whyAlike(rival.name, name)}.`,
      file: rival.source.path,
      line,
    };
  }
  const gameType = [...gameTypes(mod.profile).keys()].find((other) => namesClash(other, name));
  return gameType === undefined
    ? outsideFault(mod, name)
    : { code: 'class-duplicate', message: `The game already has ${gameType}.` };
}

function pascal(name: string): string {
  return asciiWords(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

/** The word that all of the mod's classes start with, or else its id. It keeps mods from clashing. */
function modPrefix(mod: Mod): string {
  const manifest = readManifest(mod);
  const id = manifest.ok ? manifest.values['id'] : undefined;
  const fromId = typeof id === 'string' ? pascal(id) : '';
  if (mod.classes.every(({ name }) => name.startsWith(`U${fromId}`))) return fromId;
  const [shared, ...others] = new Set(
    mod.classes.map(({ name }) => /^U([A-Z][a-z0-9]+)[A-Z]/.exec(name)?.[1]),
  );
  return mod.classes.length > 2 && others.length === 0 && shared !== undefined ? shared : fromId;
}

/** A free, valid class name for a display name in any language. */
export function proposeClassName(mod: Mod, label: string): string {
  const prefix = modPrefix(mod);
  const words = pascal(label).slice(0, 60) || 'Unnamed';
  const stem = `U${words.startsWith(prefix) ? '' : prefix}${words}`;
  let name = stem;
  for (let count = 2; classNameFault(mod, name); count++) name = `${stem}${count}`;
  return name;
}

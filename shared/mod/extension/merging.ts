import type { JSONPath } from 'jsonc-parser';
import { gameTypes } from '../../engine/game-types.ts';
import type { ContentType } from '../../game/content-type.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import type { Profile } from '../../game/profile.ts';
import { keywords } from '../../script/tokens.ts';
import { nameKey } from '../names.ts';

/** Why a declaration, or a part of it, is not used. */
export interface Objection {
  /** Of a `clash` the earlier declaration stands. A `repeat` agrees with it. `waiting` names one at fault. */
  readonly kind: 'invalid' | 'clash' | 'repeat' | 'waiting';
  /** From the declaration. */
  readonly path: JSONPath;
  readonly message: string;
}

export interface Merged {
  readonly profile: Profile;
  readonly objections?: readonly Objection[];
}

/** One declaration's turn. */
export interface Merging {
  readonly profile: Profile;
  readonly file: string;
  /** The file that declared each thing so far, such as `UTrait.Piety`. What is not here is built in. */
  readonly origins: Map<string, string>;
  /** The name of every type so far, by the key that the game tells them apart with. */
  readonly typeNames: Map<string, string>;
}

export function startMerging(profile: Profile): Omit<Merging, 'file'> {
  const names = [...gameTypes(profile).keys()];
  return { profile, origins: new Map(), typeNames: new Map(names.map((name) => [nameKey(name), name])) };
}

/** Ends a declaration's turn, with nothing of it used. */
export class Objected extends Error {
  readonly objection: Objection;

  constructor(objection: Objection) {
    super(objection.message);
    this.objection = objection;
  }
}

export function invalid(key: string | JSONPath, message: string): never {
  throw new Objected({ kind: 'invalid', path: typeof key === 'string' ? [key] : key, message });
}

/** `difference` says how the earlier one differs, and is undefined where the two agree. */
export function rivalry({ origins }: Merging, name: string, difference: string | undefined): Objection {
  const origin = origins.get(name);
  const known = `${name} is ${origin === undefined ? 'built in' : `declared in ${origin}`} already`;
  return difference === undefined
    ? { kind: 'repeat', path: [], message: `${known}, so this declaration can be removed.` }
    : { kind: 'clash', path: [], message: `${known}, ${difference}. That one is used, and not this.` };
}

export function taken(merging: Merging, name: string, difference: string | undefined): never {
  throw new Objected(rivalry(merging, name, difference));
}

const dialectWords =
  /^(?:auto|void|bool|float|double|u?int\d*|Super|Cast|U(?:CLASS|STRUCT|ENUM|FUNCTION|PROPERTY|META))$/;

/** Every JavaScript object has a `constructor` and a `toString`, and values are kept in objects by name. */
export function requireUsable(key: string | JSONPath, name: string): void {
  if (keywords.has(name) || dialectWords.test(name))
    invalid(key, `${name} is a word of the script language, so it cannot be a name.`);
  if (name in {}) invalid(key, `${name} is a name that the studio keeps for itself.`);
}

const prefixes = { enum: /^E./, struct: /^F./, class: /^[UA]./ };

/** Takes a name for a new type. `spare` is one that it may take over. */
export function claimTypeName(
  merging: Merging,
  key: string,
  kind: keyof typeof prefixes,
  name: string,
  spare?: string,
): void {
  requireUsable(key, name);
  if (!prefixes[kind].test(name)) {
    const letter = { enum: 'E', struct: 'F', class: 'U or A' }[kind];
    invalid(
      key,
      `${name} cannot name ${kind === 'enum' ? 'an' : 'a'} ${kind}: Unreal starts each with ${letter}.`,
    );
  }
  const rival = merging.typeNames.get(nameKey(name));
  if (rival !== undefined && rival !== spare) {
    const why = rival === name ? 'as something else' : `and the game cannot tell ${name} from it`;
    taken(merging, rival, why);
  }
  merging.typeNames.set(nameKey(name), name);
  merging.origins.set(name, merging.file);
}

/** Ends a sentence about a name that is not among `known`. */
export function advice(name: string, known: readonly string[], section: string): string {
  return didYouMean(nearest(name, known)) || ` Declare it under "${section}".`;
}

/** Unreal compares names without case. */
export function namesake(name: string, names: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  return names.find((other) => other.toLowerCase() === lower);
}

export function withType(profile: Profile, changed: ContentType): Profile {
  return {
    ...profile,
    contentTypes: profile.contentTypes.map((type) => (type.base === changed.base ? changed : type)),
  };
}

/** Without the keys that have no value or only blanks, since the profile is plain data. */
export function stated<T extends object>(options: T): Partial<T> {
  const kept: Partial<T> = { ...options };
  for (const key in kept) {
    const value = kept[key];
    if (value === undefined || (typeof value === 'string' && value.trim() === '')) delete kept[key];
  }
  return kept;
}

import type { Profile } from '../../game/profile.ts';
import type { Value } from '../../game/value.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import type { Neighbour } from '../installed/installation.ts';
import type { Remark } from '../studio/json-document.ts';
import { withContentType } from './content-types.ts';
import { type Declaration, type Section, sections } from './extension-file.ts';
import { type Merged, type Merging, Objected, type Objection, startMerging, taken } from './merging.ts';
import { withMethod } from './methods.ts';
import { withClass, withEnum, withNames, withStruct } from './named-things.ts';
import { withProperty } from './properties.ts';
import {
  type ExtensionText,
  isDeclaration,
  itemsOf,
  misfitKey,
  readExtension,
  shapeFault,
  straySections,
} from './read-extension.ts';
import { summaryOf } from './summary.ts';
import { withWords } from './words.ts';

export interface ExtensionSource {
  /** Undefined for the mod's own. */
  readonly neighbour: Neighbour | undefined;
  /** In its own mod. */
  readonly path: string;
  readonly text: string;
}

export interface ExtensionFault extends Remark {
  /** Nothing of an `unusable` file is used. */
  readonly kind: Objection['kind'] | 'unusable';
  readonly source: ExtensionSource;
  /** The declaration at fault, and the key within it. */
  readonly at?: { readonly section: Section; readonly index: number; readonly key?: string };
}

export interface Extended {
  readonly profile: Profile;
  readonly sources: readonly ExtensionSource[];
  readonly faults: readonly ExtensionFault[];
}

function withWord(merging: Merging, word: Declaration<'words'>): Merged {
  const rival = lexiconOf(merging.profile).find(word.name);
  if (rival) {
    const before = merging.profile.words?.find(({ name }) => name === word.name);
    const agrees = rival.of === word.of && (before?.type ?? rival.gives.kind) === word.type;
    taken(merging, word.name, agrees ? undefined : 'with another meaning');
  }
  const { profile, faults } = withWords(merging.profile, [word]);
  if (faults.length === 0) merging.origins.set(word.name, merging.file);
  const objections = faults.map(({ path, message }): Objection => ({
    kind: 'invalid',
    path: path.slice(1),
    message,
  }));
  return { profile, objections };
}

const mergers: { readonly [Of in Section]: (merging: Merging, declaration: Declaration<Of>) => Merged } = {
  enums: withEnum,
  structs: withStruct,
  types: withContentType,
  classes: withClass,
  names: withNames,
  properties: withProperty,
  methods: withMethod,
  words: withWord,
};

/** Undefined where the item has not the shape of a declaration. */
function mergeItem<Of extends Section>(merging: Merging, section: Of, item: unknown): Merged | undefined {
  try {
    return isDeclaration(section, item) ? mergers[section](merging, item) : undefined;
  } catch (error) {
    if (error instanceof Objected) return { profile: merging.profile, objections: [error.objection] };
    throw error;
  }
}

export function shownPath({ neighbour, path }: ExtensionSource): string {
  return neighbour ? `${neighbour.home}/${path}` : path;
}

/** Those whose names other declarations use. */
const namingSections: readonly Section[] = ['enums', 'structs', 'types', 'classes', 'names'];

/** One mistake is one problem, and not another for each declaration that names what was left out. */
function waitingOn(
  failed: ReadonlySet<string>,
  item: Value,
  { kind, path }: Objection,
): Objection | undefined {
  const written = path.reduce<unknown>((outer, step) => Object(outer)[step], item);
  const isReference = ['of', 'type', 'returns', 'base', 'suggest'].includes(String(path.at(-1)));
  const words = kind === 'invalid' && isReference && typeof written === 'string' ? written.match(/\w+/g) : [];
  const name = words?.find((word) => failed.has(word));
  return name === undefined
    ? undefined
    : { kind: 'waiting', path, message: `It is left out until the declaration of ${name} is mended.` };
}

interface OpenFile {
  readonly source: ExtensionSource;
  readonly reading: ExtensionText;
}

interface Listed extends OpenFile {
  readonly item: Value;
  readonly index: number;
}

/** A class may be listed before its parent. Two of one name keep their order. */
function parentsFirst(classes: readonly Listed[]): Listed[] {
  const declared = classes.flatMap(({ item }) => (isDeclaration('classes', item) ? [item] : []));
  const parents = new Map(declared.toReversed().map(({ name, base }) => [name, base]));
  const depthOf = ({ item }: Listed): number => {
    const line = new Set([summaryOf('classes', item).name]);
    for (const name of line) line.add(parents.get(name) ?? name);
    return line.size;
  };
  return classes.toSorted((a, b) => depthOf(a) - depthOf(b));
}

/**
 * Mod by mod, and within a mod section by section, so that it does not matter which of a mod's files holds a
 * declaration. Whatever is at fault is left out, and the rest is used.
 */
export function mergeExtensions(stock: Profile, sources: readonly ExtensionSource[]): Extended {
  const faults: ExtensionFault[] = [];
  const failed = new Set<string>();
  let merging = startMerging(stock);

  function open(source: ExtensionSource): OpenFile[] {
    const reading = readExtension(source.text);
    if (!reading.ok) faults.push({ ...reading.fault, kind: 'unusable', source });
    else for (const remark of straySections(reading)) faults.push({ ...remark, kind: 'invalid', source });
    return reading.ok ? [{ source, reading }] : [];
  }

  function mergeSection(files: readonly OpenFile[], section: Section): void {
    const listed = files.flatMap((file) =>
      itemsOf(file.reading, section).map((item, index): Listed => ({ ...file, item, index })),
    );
    for (const { source, reading, index, item } of section === 'classes' ? parentsFirst(listed) : listed) {
      const before = merging.profile;
      const merged = mergeItem({ ...merging, file: shownPath(source) }, section, item);
      merging = { ...merging, profile: merged?.profile ?? before };
      if (!merged) {
        const at = { section, index, key: misfitKey(section, item) };
        faults.push({ ...shapeFault(reading, section, index), kind: 'invalid', source, at });
      }
      for (const objection of merged?.objections ?? []) {
        const { kind, path, message } =
          (section !== 'types' && waitingOn(failed, item, objection)) || objection;
        const remark = reading.document.remark([section, index, ...path], message);
        faults.push({ ...remark, kind, source, at: { section, index, key: path[0]?.toString() } });
      }
      const isFailure = merging.profile === before && faults.at(-1)?.kind !== 'repeat';
      if (isFailure && namingSections.includes(section)) failed.add(summaryOf(section, item).name);
    }
  }

  for (const owner of new Set(sources.map(({ neighbour }) => neighbour))) {
    const files = sources.filter(({ neighbour }) => neighbour === owner).flatMap(open);
    for (const section of sections) mergeSection(files, section);
  }
  return { profile: merging.profile, sources, faults };
}

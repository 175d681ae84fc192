import type { ContentType } from '../../game/content-type.ts';
import { isGeneratedPath } from '../../rules/generated.ts';
import { asciiWords, safeFileName, spacedName } from '../names.ts';
import type { Declaration } from './extension-file.ts';
import { claimTypeName, invalid, type Merged, type Merging, stated, taken } from './merging.ts';

function pluralOf(label: string): string {
  return /[^aeiou]y$/.test(label)
    ? `${label.slice(0, -1)}ies`
    : `${label}${/(s|x|ch|sh)$/.test(label) ? 'es' : 's'}`;
}

/** With all that the declaration leaves out worked out from its base. */
export function contentTypeOf({ base, complete, ...given }: Declaration<'types'>): ContentType {
  const words = spacedName(base).toLowerCase();
  const {
    id = words.replaceAll(' ', '-'),
    label = words.charAt(0).toUpperCase() + words.slice(1),
    plural = pluralOf(label),
    help = `A class that derives from ${base}.`,
    folder = asciiWords(pluralOf(spacedName(base))).join(''),
  } = stated(given);
  const open = complete ? {} : { methodsUnpublished: true };
  return {
    id,
    label,
    plural,
    help,
    base,
    folder,
    properties: {},
    methods: {},
    ...open,
    evidence: 'declared',
  };
}

/** Hazelight's script loader passes over folders of these names. */
const skippedFolders = /^(editor|examples|dev)$/i;

function folderFault(folder: string): string | undefined {
  const parts = folder.split('/');
  if (parts.length > 4 || parts.some((part) => !/^\w[\w -]*$/.test(part) || safeFileName(part) !== part))
    return 'Use up to four names of letters, digits, _ and -, with / between, that Windows allows.';
  if (isGeneratedPath(`Script/${folder}/A.as`)) return 'It holds the studio’s own output.';
  return parts.some((part) => skippedFolders.test(part))
    ? 'Script in a folder called Editor, Examples or Dev is left out of a shipped game.'
    : undefined;
}

export function withContentType(merging: Merging, declaration: Declaration<'types'>): Merged {
  const { profile } = merging;
  const type = contentTypeOf(declaration);
  const { base, id, folder } = type;
  if (profile.contentTypes.some((other) => other.base === base)) taken(merging, base, undefined);
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(id))
    invalid('id', `${JSON.stringify(id)} cannot be an id. Use lower-case words with - between.`);
  const fault = folderFault(folder);
  if (fault !== undefined) invalid('folder', `${JSON.stringify(folder)} cannot be the folder. ${fault}`);
  for (const key of ['id', 'plural'] as const) {
    const rival = profile.contentTypes.find((other) => other[key] === type[key]);
    if (rival) invalid(key, `${rival.base} has the ${key} “${type[key]}” already. Give ${base} another.`);
  }
  claimTypeName(
    merging,
    'base',
    'class',
    base,
    profile.otherBases.find((other) => other === base),
  );
  return {
    profile: {
      ...profile,
      contentTypes: [...profile.contentTypes, type],
      otherBases: profile.otherBases.filter((other) => other !== base),
    },
  };
}

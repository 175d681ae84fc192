/** How a file's text is stored. A byte order mark belongs to the encoding, never to the text. */
export const encodings = [
  'utf-8',
  'utf-8-bom',
  'utf-16le',
  'utf-16le-bom',
  'utf-16be',
  'utf-16be-bom',
  'windows-1252',
] as const;

export type Encoding = (typeof encodings)[number];

export interface SourceFile {
  readonly text: string;
  readonly encoding: Encoding;
}

/** The files that the studio reads, by their path in the mod, with `/` between folders. */
export type ModFiles = Readonly<Record<string, SourceFile>>;

/** A file that exists but could not be read as text. It is never written. */
export interface UnreadableFile {
  readonly path: string;
  readonly reason: string;
}

export const manifestPath = 'mod.json';

export function isScriptPath(path: string): boolean {
  return /^script\/.+\.as$/is.test(path);
}

export function isSourcePath(path: string): boolean {
  return path === manifestPath || isScriptPath(path) || /^Studio\/.+\.json$/s.test(path);
}

/** A PAK, or a table or picture that goes into one. Only the Unreal editor makes them. */
export function isAssetPath(path: string): boolean {
  return /^(content\/.+\.(pak|uasset)|(paks\/)?[^/]+\.pak)$/is.test(path);
}

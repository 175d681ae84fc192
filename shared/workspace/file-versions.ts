import type { ModFiles, SourceFile } from '../mod/files.ts';

/** A file's content at some time; undefined where there is no such file. */
export type Version = SourceFile | undefined;

export function sameVersion(a: Version, b: Version): boolean {
  return a === b || (a?.text === b?.text && a?.encoding === b?.encoding);
}

export function changedPaths(before: ModFiles, after: ModFiles): string[] {
  if (before === after) return [];
  return [
    ...Object.keys(after).filter((path) => !sameVersion(before[path], after[path])),
    ...Object.keys(before).filter((path) => after[path] === undefined),
  ];
}

/** A file from disk without its hash, which would be wrong after the first edit. */
export function contentOf({ text, encoding }: SourceFile): SourceFile {
  return { text, encoding };
}

export function withVersions(files: ModFiles, versions: ReadonlyMap<string, Version>): ModFiles {
  if (versions.size === 0) return files;
  const result = { ...files };
  for (const [path, version] of versions) {
    if (version === undefined) delete result[path];
    else result[path] = contentOf(version);
  }
  return result;
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Names one file, and counts several. */
export function nameFiles(paths: readonly string[]): string {
  const [only] = paths;
  return paths.length === 1 && only !== undefined ? fileName(only) : `${paths.length} files`;
}

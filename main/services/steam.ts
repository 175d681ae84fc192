import { readdir, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where Steam installs itself by default. */
export function steamFolders(
  platform: NodeJS.Platform = process.platform,
  env: NodeJS.ProcessEnv = process.env,
): string[] {
  const home = homedir();
  if (platform === 'darwin') return [join(home, 'Library/Application Support/Steam')];
  if (platform === 'win32')
    return [
      env['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)',
      env['ProgramFiles'] ?? 'C:\\Program Files',
    ].map((programs) => join(programs, 'Steam'));
  return [
    '.steam/steam',
    '.local/share/Steam',
    '.var/app/com.valvesoftware.Steam/.local/share/Steam',
    'snap/steam/common/.local/share/Steam',
  ].map((folder) => join(home, folder));
}

/** The libraries on other drives, which Steam lists as `"path" "D:\\Games"` in its own format. */
async function librariesOf(steam: string): Promise<string[]> {
  const list = await readFile(join(steam, 'steamapps/libraryfolders.vdf'), 'utf8').catch(() => '');
  const paths = Array.from(list.matchAll(/"path"\s+"((?:[^"\\]|\\.)*)"/g), ([, path = '']) =>
    path.replace(/\\(.)/g, '$1'),
  );
  return [steam, ...paths];
}

/** The name of the game's folder is not published, so any spelling of its title will do, a demo's too. */
function isTheGame(name: string): boolean {
  return name
    .replace(/[^a-z]/gi, '')
    .toLowerCase()
    .startsWith('fallofanempire');
}

/** The real paths of the folders in Steam's libraries that are named after the game. */
export async function findGame(steams: readonly string[] = steamFolders()): Promise<string[]> {
  const libraries = (await Promise.all(steams.map(librariesOf))).flat();
  const found = libraries.map(async (library) => {
    const common = join(library, 'steamapps/common');
    const names = await readdir(common).catch((): string[] => []);
    return Promise.all(names.filter(isTheGame).map((name) => realpath(join(common, name)).catch(() => [])));
  });
  return [...new Set((await Promise.all(found)).flat(2))];
}

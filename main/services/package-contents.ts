import { posix } from 'node:path';
import { isLitter } from './mod-paths.ts';

/** The studio cannot tell what the game needs of these folders, so it takes all but litter. */
export function isCarriedWhole(path: string): boolean {
  return /^(content|webui)\//i.test(path);
}

/** Why a file or folder of the mod stays out of its package, if it does. */
export function reasonToLeaveOut(path: string, includeStudio: boolean): string | undefined {
  const name = posix.basename(path);
  if (isLitter(name)) return 'Left by version control, the system or an editor.';
  if (isCarriedWhole(path)) return undefined;
  if (path === 'Studio' && !includeStudio) return "The studio's own data, which the game does not read.";
  if (path.startsWith('.') || path === 'node_modules' || name.startsWith('.git'))
    return 'It belongs to a tool.';
  if (/\.zip$/i.test(name)) return 'A zip, such as an earlier package.';
  if (/(~|\.(bak|orig|rej|sw[op]|tmp))$/i.test(name)) return 'A backup or a temporary file.';
  return undefined;
}

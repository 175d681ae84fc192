import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function nearestPackage(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || folder === dirname(folder);
  return found ? folder : nearestPackage(dirname(folder));
}

/** The build's folder, or the checkout when run from source. Each has a package.json and the templates. */
export const appFolder = nearestPackage(import.meta.dirname);

export const appVersion = (
  JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8')) as { readonly version: string }
).version;

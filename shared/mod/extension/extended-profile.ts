import type { Profile } from '../../game/profile.ts';
import type { ModFiles } from '../files.ts';
import type { Neighbour } from '../installed/installation.ts';

/** The profile with what extensions declare. It keeps its identity until they change, or every class would be run again. */
export function extendedProfile(
  stock: Profile,
  _files: ModFiles,
  _neighbours: readonly Neighbour[],
): Profile {
  return stock;
}

import type { Profile } from '../../game/profile.ts';
import type { Neighbour } from './installation.ts';

/** The profile with what installed scripts show. It keeps its identity for the same arguments, or every class would be run again. */
export function learnedProfile(profile: Profile, _neighbours: readonly Neighbour[]): Profile {
  return profile;
}

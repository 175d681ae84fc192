import type { Profile } from '../../game/profile.ts';

/** Unreal's own roots, which any script class may derive from. */
const engineBases = ['UObject', 'AActor', 'UActorComponent'];

export function gameClassNames({ contentTypes, gameClasses, otherBases }: Profile): string[] {
  return [
    ...contentTypes.flatMap(({ base, ancestors = [] }) => [base, ...ancestors]),
    ...gameClasses.map(({ name }) => name),
    ...otherBases,
    ...engineBases,
  ];
}

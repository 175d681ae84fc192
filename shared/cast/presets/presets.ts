import type { Cast } from '../cast-schema.ts';
import borderRealm from './border-realm.json' with { type: 'json' };
import edgeCases from './edge-cases.json' with { type: 'json' };
import realmAtWar from './realm-at-war.json' with { type: 'json' };
import richCourt from './rich-court.json' with { type: 'json' };

export interface Preset {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  /** A cast file, which names no class of any mod. */
  readonly world: Omit<Cast, 'version'>;
}

export const presets: readonly Preset[] = [
  {
    id: 'border-realm',
    label: 'A poor border realm',
    help: 'Hardy, loyal and badly governed. Small villages and an empty treasury, in winter.',
    world: borderRealm,
  },
  {
    id: 'rich-court',
    label: 'A rich court',
    help: 'Clever, famous and not to be trusted. Great ports, at peace, in summer.',
    world: richCourt,
  },
  {
    id: 'realm-at-war',
    label: 'A realm at war',
    help: 'Generals on both sides of a revolt, with armies from fresh to broken, in autumn.',
    world: realmAtWar,
  },
  {
    id: 'edge-cases',
    label: 'Edge cases',
    help: 'Stats of 0, 100 and exact tens, a newborn, debt and an empty town. Finds a > that should be >=.',
    world: edgeCases,
  },
];

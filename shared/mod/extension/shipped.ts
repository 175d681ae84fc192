import interactions from '../../../templates/extensions/interactions.json' with { type: 'json' };
import type { Edit } from '../edit.ts';
import type { Mod } from '../model.ts';
import { studioText } from '../studio/studio-file.ts';
import { freeExtensionPath } from './changes.ts';
import { contentTypeOf } from './content-types.ts';

/** An extension that comes with the studio. A mod gets a copy of its own. */
export interface ShippedExtension {
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly typeIds: readonly string[];
  readonly bases: readonly string[];
  readonly text: string;
}

export const shippedExtensions: readonly ShippedExtension[] = [
  {
    name: 'interactions',
    label: 'Interactions, policies and edicts',
    description: interactions.description,
    typeIds: interactions.types.map((type) => contentTypeOf(type).id),
    bases: interactions.types.map(({ base }) => base),
    text: studioText(interactions),
  },
];

/** Whether the mod has all its types, from a copy, a dependency or declarations of its own. */
export function hasShipped({ profile }: Mod, { bases }: ShippedExtension): boolean {
  return bases.every((base) => profile.contentTypes.some((type) => type.base === base));
}

export function addShipped(mod: Mod, { name, text }: ShippedExtension): Edit & { kind: 'write-file' } {
  return { kind: 'write-file', file: freeExtensionPath(mod, name), text };
}

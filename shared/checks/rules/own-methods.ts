import type { MethodState, Mod, ModClass } from '../../mod/model.ts';
import type { Report } from '../check.ts';
import { placeIn } from '../places.ts';

/** What a class inherits is left out, so that a fault is reported once, where it is written. */
export function ownMethods(self: ModClass): MethodState[] {
  return Object.values(self.methods).filter((method) => method.class === self.name);
}

export function atMethod(mod: Mod, { file, node, name }: MethodState): Omit<Report, 'message'> {
  return { ...placeIn(mod, file, node.name), field: name };
}

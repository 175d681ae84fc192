import { trait } from '../../game/types/trait.ts';
import { type ContentClass, isContent, type Mod, type ModClass } from '../../mod/model.ts';
import type { ClassCheck, Report } from '../check.ts';
import { propertyPlace } from '../places.ts';
import { atMethod } from '../rules/own-methods.ts';

export function onTraits(run: (self: ContentClass, mod: Mod) => Iterable<Report>): ClassCheck['run'] {
  return (self, mod) => (isContent(self) && self.type.id === trait.id ? run(self, mod) : []);
}

/**
 * The first of these properties and methods that the class itself writes. Undefined where it inherits them all,
 * so that a fault is reported once.
 */
export function ownPlace(mod: Mod, self: ModClass, ...names: string[]): Omit<Report, 'message'> | undefined {
  for (const name of names) {
    const method = self.methods[name];
    if (method?.class === self.name) return atMethod(mod, method);
    if (self.properties[name]?.origin === 'own') return { ...propertyPlace(mod, self, name), field: name };
  }
  return undefined;
}

/** Whether the trait has this rule, and it is more than a bare `return false;`. */
export function hasRule(self: ModClass, name: string): boolean {
  const [first] = self.methods[name]?.node.body?.statements ?? [];
  return !!first && !(first.kind === 'return' && first.value?.kind === 'bool' && !first.value.value);
}

export function withRule(method: string, test: string, rest = ''): string {
  return `${rest} UFUNCTION(BlueprintOverride) bool ${method}(UPerson C) const { return C.Stats.GetTactics() ${test}; }`;
}

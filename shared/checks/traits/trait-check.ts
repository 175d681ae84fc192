import { trait } from '../../game/types/trait.ts';
import type { ContentClass, Mod, ModClass } from '../../mod/model.ts';
import type { ClassCheck, Report } from '../check.ts';
import { onType } from '../content-check.ts';

export function onTraits(run: (self: ContentClass, mod: Mod) => Iterable<Report>): ClassCheck['run'] {
  return onType(trait, run);
}

/** Whether the trait has this rule, and it is more than a bare `return false;`. */
export function hasRule(self: ModClass, name: string): boolean {
  const [first] = self.methods[name]?.node.body?.statements ?? [];
  return !!first && !(first.kind === 'return' && first.value?.kind === 'bool' && !first.value.value);
}

export function withRule(method: string, test: string, rest = ''): string {
  return `${rest} UFUNCTION(BlueprintOverride) bool ${method}(UPerson C) const { return C.Stats.GetTactics() ${test}; }`;
}

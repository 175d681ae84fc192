import { entry } from '../../game/profile.ts';
import { bindingFault, type Supplied } from '../../rules/binding-code.ts';
import { findBinding } from '../../rules/bindings.ts';
import type { Mod } from '../model.ts';
import { bridgeOf } from './bridge-state.ts';

/** What one binding of a saved set would do to a mod. */
export type SetChange = { readonly name: string; readonly code: string } & (
  | { readonly kind: 'adds' | 'same' }
  | { readonly kind: 'overwrites'; readonly old: string }
  | { readonly kind: 'unusable'; readonly why: string }
);

/** A set never unbinds: what it lacks stays as the mod has it. */
export function changesOfSet(mod: Mod, set: Supplied): readonly SetChange[] {
  const { stored, bindings } = bridgeOf(mod);
  return Object.entries(set).flatMap(([name, code]): SetChange[] => {
    if (code.trim() === '') return [];
    const binding = findBinding(bindings, name);
    const why = binding ? bindingFault(binding, code) : 'This Scriptorium has no such binding.';
    if (why !== undefined) return [{ name, code, kind: 'unusable', why }];
    const old = entry(stored, name)?.trim() ?? '';
    if (old === '') return [{ name, code, kind: 'adds' }];
    return [old === code.trim() ? { name, code, kind: 'same' } : { name, code, kind: 'overwrites', old }];
  });
}

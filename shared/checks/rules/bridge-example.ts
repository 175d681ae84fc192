import { bridgeText } from '../../mod/bridge/bridge-text.ts';
import type { Supplied } from '../../rules/binding-code.ts';
import { bridgePath, builtInBindings } from '../../rules/bindings.ts';

/** The files of a check's example whose script makes one call through the bridge. */
export function bridged(script: string, call: string, supplied: Supplied): Record<string, string> {
  const calls = builtInBindings
    .filter((binding) => binding.kind === 'call')
    .filter(({ name }) => name === call);
  return { 'Script/Old.as': script, [bridgePath]: bridgeText('TinBridge', calls, supplied) };
}

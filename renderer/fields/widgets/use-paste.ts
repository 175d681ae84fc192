import type { ClipboardEvent } from 'react';
import type { Value } from '../../../shared/game/value.ts';
import type { Port } from '../port.ts';
import type { Fault, Parsed } from '../text/parsed.ts';
import { holdsSeveral } from '../text/pasted-entries.ts';
import { useUntilChanged } from '../use-until-changed.ts';

interface Paste {
  /** Adds the rows as one step, or none of them. */
  readonly add: (text: string) => Fault | undefined;
  readonly fault: Fault | undefined;
  /** For the editor's root, so that rows can be pasted anywhere within it. */
  readonly rootProps: { readonly onPaste: (event: ClipboardEvent) => void; readonly onInput: () => void };
}

export function usePaste(
  port: Port,
  value: Value | undefined,
  merge: (text: string) => Parsed<Value>,
): Paste {
  const [fault, setFault] = useUntilChanged<Fault>(JSON.stringify(value ?? null));

  function add(text: string): Fault | undefined {
    const merged = merge(text);
    if ('fault' in merged) return merged;
    port.write(merged.value);
    return undefined;
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (!holdsSeveral(pasted) || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    setFault(add(pasted));
  }

  return { add, fault, rootProps: { onPaste, onInput: () => setFault(undefined) } };
}

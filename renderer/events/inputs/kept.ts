import { useShallow } from 'zustand/react/shallow';
import type { At } from '../../../shared/events/graph.ts';
import { storyPath } from '../../../shared/events/schema/story.ts';
import { eventSources, findEvent } from '../../../shared/mod/events/sources.ts';
import type { Input } from '../../../shared/workspace/inputs.ts';
import { dropInput, setInput, useInput, useInputs } from '../../state/inputs.ts';
import { useModStore } from '../../state/mod-store.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';

interface Kept<T> {
  /** What the file said there. */
  readonly basis: string;
  readonly value: T;
}

function keyOf(at: At): string {
  return `event-input-1:${at.file}:${fieldOf(at)}`;
}

/** What an input holds that its file cannot, such as a refused name or half a row. */
export function useKeptAt<T>(at: At): Kept<T> | undefined {
  return useInput<Kept<T>>(keyOf(at));
}

/** Only while the file says what it did then, and so not after an undo. */
export function useKept<T>(at: At, basis: string): T | undefined {
  const kept = useKeptAt<T>(at);
  return kept?.basis === basis ? kept.value : undefined;
}

/** The keys of a place under which something is not written yet. */
export function unwrittenKeys(inputs: Iterable<Input>, at: At): string[] {
  const start = at.path.length > 0 ? `${keyOf(at)}.` : keyOf(at);
  return [...inputs].flatMap(({ key, unwritten }) =>
    unwritten && key.startsWith(start) ? key.slice(start.length).split('.', 1) : [],
  );
}

export function useUnwrittenKeys(at: At): string[] {
  return useInputs(useShallow(({ byKey }) => unwrittenKeys(byKey.values(), at)));
}

export function keep(at: At, basis: string, value: unknown, unwritten: boolean): void {
  const owner = at.file === storyPath ? null : { file: at.file };
  setInput({ key: keyOf(at), owner, value: { basis, value }, unwritten });
}

export function forget(at: At): void {
  dropInput(keyOf(at));
}

/** For a part that is removed: no input would be left to show what it held, or to give it up. */
export function forgetWithin(at: At): void {
  forget(at);
  carryKept(at, []);
}

/**
 * Lets what is kept follow the items of a list. `order` has the old index of each item that is left.
 * Gives what the others held.
 */
export function carryKept(list: At, order: readonly number[]): Input[] {
  const start = `${keyOf(list)}.`;
  const inputs = [...useInputs.getState().byKey.values()].filter(({ key }) => key.startsWith(start));
  const dropped: Input[] = [];
  for (const { key } of inputs) dropInput(key);
  for (const input of inputs) {
    const [index, ...rest] = input.key.slice(start.length).split('.');
    const to = order.indexOf(Number(index));
    if (to >= 0) setInput({ ...input, key: start + [to, ...rest].join('.') });
    else dropped.push(input);
  }
  return dropped;
}

// Pages come and go by the form, the graph and undo, and what is kept must stay with its own.
useModStore.subscribe(({ open }, { open: before }) => {
  if (!open || open.root !== before?.root || open.mod === before.mod || useInputs.getState().byKey.size === 0)
    return;
  for (const now of eventSources(open.mod)) {
    const then = findEvent(before.mod, now.name);
    if (!then || !('document' in then) || !('document' in now)) continue;
    const [old, { pages }] = [then.document.pages.map(({ id }) => id), now.document];
    if (old.length !== pages.length)
      carryKept(
        { file: now.path, path: ['pages'] },
        pages.map(({ id }) => old.indexOf(id)),
      );
  }
});

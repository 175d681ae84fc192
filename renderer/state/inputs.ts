import { create } from 'zustand';
import {
  followOwners,
  inputsOf,
  withInput,
  withoutInput,
  type Input,
  type Inputs,
} from '../../shared/workspace/inputs.ts';
import { inputsAfter } from '../../shared/workspace/renamed-inputs.ts';
import { renamesBetween } from '../../shared/workspace/renames.ts';
import { useModStore } from './mod-store.ts';

export const useInputs = create<Inputs>(() => inputsOf([]));

/** A value's shape is not checked when it is read back, so a key carries a number that changes with it. */
export function useInput<T>(key: string): T | undefined {
  return useInputs(({ byKey }) => byKey.get(key)?.value) as T | undefined;
}

export function setInput(input: Input): void {
  useInputs.setState((inputs) => withInput(inputs, input));
  // An editor may hand in its last text just after its owner was deleted.
  followInputOwners();
}

export function dropInput(key: string): void {
  useInputs.setState((inputs) => withoutInput(inputs, key));
}

export function followInputOwners(): void {
  const { open } = useModStore.getState();
  if (open === undefined) return;
  const { mod, workspace } = open;
  const offered = workspace.offered.map(({ path }) => path);
  useInputs.setState((inputs) => followOwners(inputs, mod, workspace.history.done.length, offered));
}

// This hears of a rename before `followInputOwners` does, which would take the old owner for deleted.
useModStore.subscribe(({ open }, { open: before }) => {
  if (!open || !before || open.mod === before.mod) return;
  for (const rename of renamesBetween(before.workspace.history, open.workspace.history))
    useInputs.setState((inputs) => inputsAfter(inputs, rename, before.mod, open.mod));
});

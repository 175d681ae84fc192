import type { InputOwner, UnwrittenInput } from '../host/contract.ts';
import type { Mod } from '../mod/model.ts';

export interface Input extends UnwrittenInput {
  /** It holds work that the mod lacks, so the host keeps it. Any other lasts only while the mod is open. */
  readonly unwritten: boolean;
}

/** What editors hold beyond the mod's files. */
export interface Inputs {
  readonly byKey: ReadonlyMap<string, Input>;
  /** Those whose owners are gone. `depth` counts the steps up to the one that took them, which undo may reverse. */
  readonly orphans: readonly { readonly input: Input; readonly depth: number }[];
}

export function inputsOf(stored: readonly UnwrittenInput[]): Inputs {
  return { byKey: new Map(stored.map((input) => [input.key, { ...input, unwritten: true }])), orphans: [] };
}

export function withInput(inputs: Inputs, input: Input): Inputs {
  return { ...inputs, byKey: new Map(inputs.byKey).set(input.key, input) };
}

export function withoutInput(inputs: Inputs, key: string): Inputs {
  const byKey = new Map(inputs.byKey);
  return byKey.delete(key) ? { ...inputs, byKey } : inputs;
}

function mayExist(mod: Mod, owner: InputOwner | null, offered: readonly string[]): boolean {
  if (!owner || offered.includes(owner.file) || mod.unreadable.some(({ path }) => path === owner.file))
    return true;
  if (owner.class === undefined) return Object.hasOwn(mod.files, owner.file);
  if (mod.find(owner.class)) return true;
  // A syntax fault may hide a class that is still there.
  const script = mod.scripts.get(owner.file);
  return script !== undefined && script.faults.length > 0 && script.text.includes(owner.class);
}

/**
 * Input goes with its owner, and comes back only by undo: a namesake that is made later starts clean.
 * `depth` counts the steps that are done. `offered` are the files whose recovered drafts await an answer.
 */
export function followOwners(
  inputs: Inputs,
  mod: Mod,
  depth: number,
  offered: readonly string[] = [],
): Inputs {
  const exists = ({ owner }: Input): boolean => mayExist(mod, owner, offered);
  const gone = [...inputs.byKey.values()].filter((input) => !exists(input));
  const undone = inputs.orphans.filter((orphan) => orphan.depth > depth);
  if (gone.length === 0 && undone.length === 0) return inputs;
  const live = [...inputs.byKey.values(), ...undone.map(({ input }) => input)].filter(exists);
  return {
    byKey: new Map(live.map((input) => [input.key, input])),
    orphans: [
      ...inputs.orphans.filter((orphan) => orphan.depth <= depth),
      ...gone.map((input) => ({ input, depth })),
    ],
  };
}

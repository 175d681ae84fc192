import type { ModClass } from '../../../shared/mod/model.ts';
import type { Sheet } from '../../rules/model/sheet.ts';
import { setInput, useInput } from '../../state/inputs.ts';

export type View = 'rows' | 'text' | 'script';

/**
 * What a method's card holds beyond the script. A `basis` is what the method said just after the change, so a
 * basis that no longer matches shows that it has been changed from elsewhere. Plain data.
 */
export interface RuleDraft {
  readonly view?: View | undefined;
  /** Counts the changes, so that rows made afresh get ids that no kept row has. */
  readonly revision: number;
  readonly rows?: { readonly sheet: Sheet; readonly basis: string } | undefined;
  readonly typed?: { readonly text: string; readonly basis: string; readonly written: boolean } | undefined;
  /** The basis of the script that the user has agreed to replace. */
  readonly replaces?: string | undefined;
  /** Why the last change was not written, although it was whole. */
  readonly refusal?: { readonly message: string; readonly basis: string } | undefined;
}

const noDraft: RuleDraft = { revision: 0 };

function keyOf({ name }: ModClass, method: string): string {
  return `rule-1 ${name} ${method}`;
}

export function useRuleDraft(self: ModClass, method: string): RuleDraft {
  return useInput<RuleDraft>(keyOf(self, method)) ?? noDraft;
}

/** A draft that is `unwritten` holds work that the script lacks, and so is kept across a restart too. */
export function setRuleDraft(self: ModClass, method: string, value: RuleDraft, unwritten: boolean): void {
  setInput({ key: keyOf(self, method), owner: { file: self.file, class: self.name }, value, unwritten });
}

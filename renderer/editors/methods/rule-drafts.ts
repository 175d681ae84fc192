import { create } from 'zustand';
import type { Sheet } from '../../rules/model/sheet.ts';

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
const useDrafts = create<Readonly<Record<string, RuleDraft>>>(() => ({}));
const restored = new Map<string, RuleDraft>();

/** The number changes with the shape of a draft, which is not checked when it is read back. */
export function draftKey(root: string, className: string, method: string): string {
  return `rule-draft-1 ${JSON.stringify([root, className, method])}`;
}

function stored(key: string): RuleDraft {
  let draft = restored.get(key);
  try {
    draft ??= JSON.parse(localStorage.getItem(key) ?? 'null') as RuleDraft | undefined;
  } catch {
    // Without storage, a draft still lasts as long as the window.
  }
  restored.set(key, draft ?? noDraft);
  return draft ?? noDraft;
}

export function useRuleDraft(key: string): RuleDraft {
  return useDrafts((drafts) => drafts[key]) ?? stored(key);
}

/** A draft that is `unwritten` holds work that the script lacks, and so is kept across a restart too. */
export function setRuleDraft(key: string, draft: RuleDraft, unwritten: boolean): void {
  useDrafts.setState({ [key]: draft });
  try {
    if (unwritten) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
  } catch {
    // As above.
  }
}

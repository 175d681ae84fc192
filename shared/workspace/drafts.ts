import type { Draft } from '../host/contract.ts';
import { nameFiles, withVersions, type Version } from './file-versions.ts';
import { isRemadeTwice, regenerated } from './generated-files.ts';
import { record } from './history.ts';
import { mergeVersions } from './merge.ts';
import { advance, baseOf, isUnreadable, unsavedPaths, type Workspace } from './workspace.ts';

/** All that would be lost if the window closed now. */
export function draftsOf(workspace: Workspace): readonly Draft[] {
  return [
    ...unsavedPaths(workspace).map((path) => ({
      path,
      base: baseOf(workspace, path)?.text ?? null,
      content: workspace.history.files[path] ?? null,
    })),
    ...workspace.offered,
  ];
}

export function sameDraft(a: Draft, b: Draft | undefined): boolean {
  return a.path === b?.path && a.base === b.base && a.content?.text === b.content?.text;
}

export function sameDrafts(a: readonly Draft[], b: readonly Draft[]): boolean {
  return a.length === b.length && a.every((draft, i) => sameDraft(draft, b[i]));
}

/** Puts the offered drafts back as one step, merged with whatever has happened to their files since. */
export function restoreDrafts(workspace: Workspace): Workspace {
  const { files } = workspace.history;
  const conflicts = new Map(workspace.conflicts);
  const restored = new Map<string, Version>();
  const offered: Draft[] = [];
  let isRemade = false;
  for (const draft of workspace.offered) {
    // Two windows may each have left a draft of one file. The second stays on offer.
    if (restored.has(draft.path)) {
      offered.push(draft);
      continue;
    }
    const mine = draft.content ?? undefined;
    const encoding = (mine ?? files[draft.path])?.encoding ?? 'utf-8';
    const base = draft.base === null ? undefined : { text: draft.base, encoding };
    if (isRemadeTwice(draft.path, base, mine, files[draft.path])) {
      isRemade = true;
      restored.set(draft.path, mine);
      continue;
    }
    const merged = mergeVersions(
      base,
      mine,
      isUnreadable(workspace.disk, draft.path) ? base : files[draft.path],
    );
    if (merged.clashes.length > 0) conflicts.set(draft.path, base);
    restored.set(draft.path, merged.clashes.length > 0 ? mine : merged.mine);
  }
  const joined = withVersions(files, restored);
  const next = isRemade ? regenerated(files, joined, workspace) : joined;
  const history = record(workspace.history, next, {
    label: `Restore unsaved changes to ${nameFiles([...restored.keys()])}`,
  });
  return advance({ ...workspace, conflicts, offered }, history);
}

export function discardDrafts(workspace: Workspace): Workspace {
  return { ...workspace, offered: [] };
}

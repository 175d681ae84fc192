import type { Edit, EditResult } from '../../shared/mod/edit.ts';
import { changedPaths } from '../../shared/workspace/file-versions.ts';
import { currentMod, edit } from '../state/open-mod.ts';

let begun = 0;

/** Undefined where there is no such file. An edit may make or remove generated ones. */
type Text = string | undefined;

/**
 * One stretch of typing or dragging. Its edits are one undo step, and can be taken back to the byte:
 * setting the old value again would leave `30 * 6` as `180`, and a default as a statement.
 */
export class Gesture {
  readonly #mergeKey = `gesture-${++begun}`;
  readonly #files = new Map<string, { readonly before: Text; readonly after: Text }>();
  #label = '';
  /** Something else has changed one of its files, so the old text would undo that too. */
  #overtaken = false;

  get wrote(): boolean {
    return this.#files.size > 0;
  }

  apply(edits: readonly Edit[], label: string): EditResult {
    this.#noticeOthers();
    const { files } = currentMod();
    const result = edit(edits, { label, mergeKey: this.#mergeKey });
    if (!result.ok) return result;
    this.#label = label;
    for (const path of changedPaths(files, result.mod.files)) {
      const { before } = this.#files.get(path) ?? { before: files[path]?.text };
      this.#files.set(path, { before, after: result.mod.files[path]?.text });
    }
    return result;
  }

  /** False where the old text can no longer be put back. */
  takeBack(): boolean {
    this.#noticeOthers();
    if (this.#overtaken) return false;
    const edits = Array.from(this.#files, ([file, { before }]): Edit =>
      before === undefined ? { kind: 'delete-file', file } : { kind: 'write-file', file, text: before },
    );
    this.#files.clear();
    return edits.length === 0 || edit(edits, { label: this.#label, mergeKey: this.#mergeKey }).ok;
  }

  #noticeOthers(): void {
    const { files } = currentMod();
    this.#overtaken ||= [...this.#files].some(([path, { after }]) => files[path]?.text !== after);
  }
}

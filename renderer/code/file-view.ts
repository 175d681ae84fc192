import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Severity } from '../../shared/checks/problem.ts';
import type { Span, Splice } from '../../shared/script/span.ts';
import { textChanges } from '../../shared/workspace/text-changes.ts';
import { editorSetup, type EditorOptions } from './editor-setup.ts';
import { fileSplices, toEditorOffset, toFileOffset } from './line-ends.ts';
import { type NameAction, nameCommands } from './name-keys.ts';
import { withPlainLineEnds } from '../../shared/script/lines.ts';

export interface Mark extends Span {
  readonly severity: Severity;
  readonly message: string;
}

export interface Typed {
  readonly text: string;
  /** To be applied one after another. */
  readonly splices: readonly Splice[];
  /** It goes on from the last change, with no jump of the cursor, new line or paste between. */
  readonly continues: boolean;
}

/** Owns a CodeMirror view, and speaks to its callers in the file's real text and offsets. */
export class FileView {
  readonly #view: EditorView;
  readonly #setup = new Compartment();
  readonly #onTyped: (typed: Typed) => boolean;
  #text: string;
  #typing = false;

  /** `onTyped` turns a change down by giving false, and `onName` leaves its key to others. */
  constructor(
    parent: HTMLElement,
    text: string,
    onTyped: (typed: Typed) => boolean,
    onName: (action: NameAction, offset: number) => boolean,
  ) {
    this.#text = text;
    this.#onTyped = onTyped;
    this.#view = new EditorView({
      parent,
      doc: withPlainLineEnds(text),
      extensions: [
        this.#setup.of([]),
        nameCommands((action, offset) => onName(action, toFileOffset(this.#text, offset))),
      ],
      dispatchTransactions: (transactions, view) => {
        for (const transaction of transactions) {
          if (!this.#accepts(transaction)) return;
          view.update([transaction]);
        }
      },
    });
  }

  #accepts(transaction: Transaction): boolean {
    if (!transaction.docChanged) {
      if (transaction.isUserEvent('select')) this.#typing = false;
      return true;
    }
    const changes: Splice[] = [];
    transaction.changes.iterChanges((start, end, _from, _to, inserted) => {
      changes.push({ start, end, text: inserted.toString() });
    });
    const typed = fileSplices(this.#text, changes);
    const isKeystroke = ['input.type', 'delete.backward', 'delete.forward', 'delete.selection'].some(
      (event) => transaction.isUserEvent(event),
    );
    if (!this.#onTyped({ ...typed, continues: this.#typing && isKeystroke })) return false;
    this.#text = typed.text;
    this.#typing = isKeystroke;
    return true;
  }

  configure(options: EditorOptions): void {
    this.#view.dispatch({ effects: this.#setup.reconfigure(editorSetup(options, this.#text)) });
  }

  /** Takes a text that changed elsewhere, touching as little as it can so that the cursor stays. */
  setText(text: string): void {
    if (text === this.#text) return;
    const changes = textChanges(this.#view.state.doc.toString(), withPlainLineEnds(text));
    this.#text = text;
    this.#typing = false;
    this.#view.update([
      this.#view.state.update({
        changes: changes.map((change) => ({ from: change.start, to: change.end, insert: change.text })),
      }),
    ]);
  }

  setMarks(marks: readonly Mark[]): void {
    const diagnostics = marks.map((mark) => ({
      from: toEditorOffset(this.#text, mark.start),
      to: toEditorOffset(this.#text, Math.max(mark.start, mark.end)),
      severity: mark.severity === 'note' ? ('info' as const) : mark.severity,
      message: mark.message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  goTo(offset: number, focus: boolean): void {
    const anchor = toEditorOffset(this.#text, offset);
    this.#typing = false;
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, focus ? { y: 'center' } : { y: 'start', yMargin: 64 }),
    });
    if (focus) this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}

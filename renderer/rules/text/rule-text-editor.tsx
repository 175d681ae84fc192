import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { useEffectEvent, useLayoutEffect, useRef, type ReactElement } from 'react';
import { wordIn, type RuleContext } from '../../../shared/rules/context.ts';
import type { TextFault } from '../../../shared/rules/text/tokens.ts';
import { textChanges } from '../../../shared/workspace/text-changes.ts';
import '../../code/code.css';
import { editorTheme } from '../../code/editor-theme.ts';
import { ruleLanguage, type Completer } from './rule-language.ts';

interface RuleTextEditorProps {
  readonly text: string;
  readonly fault: TextFault | undefined;
  readonly label: string;
  /** Shown while it is empty. */
  readonly example: string;
  readonly readOnly: boolean;
  readonly oneLine?: boolean;
  /** Says which words there are. */
  readonly context: RuleContext;
  readonly complete: Completer;
  readonly onChange: (text: string) => void;
  /** Undo was asked for while the text is at fault, and so in no undo step. */
  readonly onDiscard?: () => void;
}

const fromOutside = Annotation.define<true>();

const singleLine = [
  keymap.of(['Enter', 'Mod-Enter'].map((key) => ({ key, run: () => true, shift: () => true }))),
  EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/[\r\n]+/g, ' ')),
];

/** Rule text with highlighting, completion and its fault underlined. It knows nothing of mods. */
export function RuleTextEditor(props: RuleTextEditorProps): ReactElement {
  const { text, fault, label, example, readOnly, oneLine } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useEffectEvent(() => props);

  useLayoutEffect(() => {
    if (parent.current === null) return undefined;
    const discard = (): boolean => {
      const { fault: found, onDiscard } = latest();
      if (found) onDiscard?.();
      return found !== undefined && onDiscard !== undefined;
    };
    const created = new EditorView({
      parent: parent.current,
      doc: latest().text,
      extensions: [
        editorTheme,
        ruleLanguage(
          (typed, caret) => latest().complete(typed, caret),
          (name) => wordIn(latest().context, name) !== undefined,
        ),
        oneLine ? singleLine : [],
        bracketMatching(),
        placeholder(example),
        EditorView.lineWrapping,
        EditorState.readOnly.of(readOnly),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        keymap.of([{ key: 'Mod-z', run: discard }, ...defaultKeymap]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((one) => one.annotation(fromOutside)))
            latest().onChange(state.doc.toString());
        }),
      ],
    });
    view.current = created;
    return () => created.destroy();
  }, [label, example, readOnly, oneLine]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor) return;
    const changes = textChanges(editor.state.doc.toString(), text).map(({ start, end, text: insert }) => ({
      from: start,
      to: end,
      insert,
    }));
    if (changes.length > 0) editor.dispatch({ changes, annotations: fromOutside.of(true) });
    const marks = fault
      ? [{ from: fault.start, to: fault.end, severity: 'error' as const, message: fault.message }]
      : [];
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [text, fault, label, example, readOnly, oneLine]);

  return <div ref={parent} className="code-editor" />;
}

import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { angelscript } from './angelscript.ts';
import { editorTheme } from './editor-theme.ts';
import { highlighter } from './highlighter.ts';

export interface EditorOptions {
  readonly language: 'angelscript' | 'json';
  readonly label: string;
  readonly readOnly: boolean;
  readonly fill: boolean;
}

/** The file's own indent, so that new lines match the old. */
function indentOf(text: string): string {
  return /^(?:\t| {2,4})(?=\S)(?!\*)/m.exec(text)?.[0] ?? '    ';
}

/** There is no history here: undo belongs to the whole mod. */
export function editorSetup({ language, label, readOnly, fill }: EditorOptions, text: string): Extension {
  return [
    editorTheme,
    language === 'json' ? json() : angelscript,
    syntaxHighlighting(highlighter),
    highlightSpecialChars(),
    bracketMatching(),
    closeBrackets(),
    EditorView.lineWrapping,
    indentUnit.of(indentOf(text)),
    EditorState.readOnly.of(readOnly),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap]),
    // Within a form, Tab must go on to the next field.
    fill
      ? [
          lintGutter(),
          lineNumbers(),
          highlightActiveLine(),
          highlightActiveLineGutter(),
          search({ top: true }),
          keymap.of([...searchKeymap, indentWithTab]),
        ]
      : [],
  ];
}

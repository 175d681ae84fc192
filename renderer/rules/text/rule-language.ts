import {
  acceptCompletion,
  autocompletion,
  startCompletion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { Completions } from '../../../shared/rules/text/complete.ts';
import { keywords } from '../../../shared/rules/text/names.ts';
import { tokensOf, type TextToken } from '../../../shared/rules/text/tokens.ts';

const formKeywords = ['hide', 'grey', 'gray', 'per', 'key', 'script'];

function classOf({ kind, text, typed }: TextToken, isWord: (name: string) => boolean): string | undefined {
  if (kind === 'number' || kind === 'string') return `code-${kind}`;
  if (kind !== 'word') return undefined;
  if (keywords.includes(text) || formKeywords.includes(text)) return 'code-keyword';
  return isWord(text) ? 'code-type' : /^\p{Lu}/u.test(typed) ? 'code-name' : undefined;
}

const highlighting = (isWord: (name: string) => boolean): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      tokensOf(doc.toString()).flatMap((token) => {
        const name = classOf(token, isWord);
        return name === undefined ? [] : Decoration.mark({ class: name }).range(token.start, token.end);
      }),
    ),
  );

const listTheme = EditorView.theme({
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mantine-font-family-monospace)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--studio-selected)',
    color: 'inherit',
  },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700' },
  '.cm-completionDetail': {
    marginLeft: '12px',
    color: 'var(--mantine-color-dimmed)',
    fontFamily: 'var(--mantine-font-family)',
    fontStyle: 'normal',
  },
  '.cm-placeholder': { color: 'var(--mantine-color-placeholder)' },
  // A fault at the very end has no characters to underline.
  '.cm-lintPoint:after': { borderBottomColor: 'var(--studio-error)' },
});

export type Completer = (text: string, caret: number) => Completions;

export function ruleLanguage(complete: Completer, isWord: (name: string) => boolean): Extension {
  const source: CompletionSource = ({ state, pos, explicit }) => {
    const { start, options } = complete(state.doc.toString(), pos);
    // Unasked, the list opens only on a word that is begun, or where just a few names can follow.
    if (!explicit && start === pos && options[0]?.kind !== 'name') return null;
    const needsBracket = /\(\s*$/.test(state.sliceDoc(0, start)) && !/^\s*\)/.test(state.sliceDoc(pos));
    return {
      from: start,
      options: options.map(({ text, help, kind }) => ({
        label: text,
        ...(kind === 'name' && needsBracket && { apply: `${text})` }),
        ...(help !== undefined && { detail: help }),
      })),
    };
  };
  return [
    highlighting(isWord),
    listTheme,
    autocompletion({
      override: [source],
      icons: false,
      interactionDelay: 0,
      activateOnCompletion: ({ label }) => label.endsWith('('),
    }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      // Ctrl+Space switches the input method on many systems.
      { key: 'Alt-ArrowDown', run: startCompletion },
    ]),
  ];
}

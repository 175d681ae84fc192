import { EditorView } from '@codemirror/view';

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  paddingBottom: '0',
  textDecoration: `underline wavy var(${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

const dot = (colour: string): Record<string, string> => ({
  content: 'normal',
  borderRadius: '50%',
  background: `var(${colour})`,
});

const control = {
  border: '1px solid var(--mantine-color-default-border)',
  borderRadius: 'var(--mantine-radius-sm)',
  background: 'var(--mantine-color-default)',
  color: 'var(--mantine-color-text)',
  fontSize: '0.75rem',
};

/** Every colour is a variable of the window's theme, so one editor theme serves light and dark. */
export const editorTheme = EditorView.theme({
  '&': { fontSize: '0.78rem', color: 'var(--mantine-color-text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mantine-font-family-monospace)', lineHeight: '1.6' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--studio-accent)' },
  '.cm-line': { padding: '0 10px' },
  '.cm-content ::selection': { background: tint('--studio-accent', 24) },
  '.cm-gutters': {
    background: 'var(--mantine-color-body)',
    border: 'none',
    color: 'var(--mantine-color-dimmed)',
  },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '28px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'transparent' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': {
    background: tint('--mantine-color-text', 4),
  },
  '&.cm-focused .cm-matchingBracket': { background: tint('--studio-note', 20) },
  '.cm-searchMatch': { background: 'var(--studio-highlight)' },
  '.cm-searchMatch.cm-searchMatch-selected': {
    background: 'var(--studio-highlight)',
    outline: '1px solid var(--studio-warning)',
  },
  '.cm-lintRange-error': underline('--studio-error'),
  '.cm-lintRange-warning': underline('--studio-warning'),
  '.cm-lintRange-info': underline('--studio-note'),
  '.cm-lint-marker': { width: '0.7em', height: '0.7em', margin: '0.35em 0 0 0.2em' },
  '.cm-lint-marker-error': dot('--studio-error'),
  '.cm-lint-marker-warning': {
    ...dot('--studio-warning'),
    borderRadius: '0',
    clipPath: 'polygon(50% 0, 100% 100%, 0 100%)',
  },
  '.cm-lint-marker-info': dot('--studio-note'),
  '.cm-tooltip': { ...control, maxWidth: '32rem', boxShadow: 'var(--mantine-shadow-md)' },
  '.cm-diagnostic': { fontFamily: 'var(--mantine-font-family)' },
  '.cm-panels, .cm-panels input, .cm-panels button': { fontFamily: 'var(--mantine-font-family)' },
  '.cm-panels': { background: 'var(--studio-panel)', color: 'inherit', zIndex: '1' },
  '.cm-panels.cm-panels-top': { borderBottom: '1px solid var(--studio-line)' },
  '.cm-panel.cm-search': { padding: '6px 28px 6px 12px' },
  '.cm-panel.cm-search label': { fontSize: '0.75rem' },
  '.cm-panel.cm-search input[type=checkbox]': {
    accentColor: 'var(--studio-accent)',
    verticalAlign: 'middle',
  },
  '.cm-panel.cm-search [name=close]': { top: '4px', right: '10px', fontSize: '1.1rem', color: 'inherit' },
  '.cm-panel.cm-search label, .cm-button': { textTransform: 'capitalize' },
  '.cm-textfield': control,
  '.cm-button, .cm-button:active': control,
});

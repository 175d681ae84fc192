import type { ChangeEvent, KeyboardEvent } from 'react';
import { isKey } from '../fields/keys.ts';

type TextElement = HTMLInputElement | HTMLTextAreaElement;

interface Entry {
  /** What the mod holds. */
  readonly shown: string;
  readonly typed: string | undefined;
  readonly setTyped: (text: string | undefined) => void;
  /** Gives false to refuse the text, which then stays in the input. */
  readonly write: (text: string) => boolean;
  /** Enter starts a new line, and Ctrl+Enter writes. */
  readonly isLong?: boolean;
}

interface EntryProps {
  readonly value: string;
  readonly spellCheck: false;
  readonly autoComplete: 'off';
  readonly 'data-own-undo': true | undefined;
  readonly onChange: (event: ChangeEvent<TextElement>) => void;
  readonly onBlur: () => void;
  readonly onKeyDown: (event: KeyboardEvent<TextElement>) => void;
}

/** For text that means nothing until it is whole. It is written on Enter, on leaving and on saving. */
export function entryProps({ shown, typed, setTyped, write, isLong }: Entry): EntryProps {
  function finish(): void {
    if (typed !== undefined && (typed === shown || write(typed))) setTyped(undefined);
  }
  return {
    value: typed ?? shown,
    spellCheck: false,
    autoComplete: 'off',
    'data-own-undo': (typed !== undefined && typed !== shown) || undefined,
    onChange: (event) => setTyped(event.currentTarget.value),
    onBlur: finish,
    onKeyDown(event) {
      if (isKey(event, 'Escape')) setTyped(undefined);
      if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 's') finish();
      const writes = isLong
        ? event.key === 'Enter' && (event.ctrlKey || event.metaKey)
        : isKey(event, 'Enter') && !event.shiftKey;
      if (!writes) return;
      event.preventDefault();
      finish();
    },
  };
}

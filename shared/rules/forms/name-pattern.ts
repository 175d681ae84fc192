import { didYouMean, nearest } from '../../game/nearest.ts';
import { type RuleContext, wordsIn } from '../context.ts';
import type { TextReading } from '../text/tokens.ts';
import type { Word } from '../word.ts';

/**
 * A piece of `[{title} ]{first_name}`. What stands in square brackets with a word is left out when that word is
 * empty. A backslash makes the next character plain.
 */
export type NamePiece = string | { readonly word: string; readonly before: string; readonly after: string };

export function nameWordsIn(context: RuleContext): Word[] {
  return wordsIn(context).filter(({ gives }) => gives.kind === 'text');
}

const plain = String.raw`(?:\\.|[^\\[\]{}])`;
const piece = new RegExp(String.raw`(${plain}+)|\{(\w*)\}|\[(${plain}*)\{(\w*)\}(${plain}*)\]|.`, 'gsu');

const unescaped = (text = ''): string => text.replace(/\\(.)/gsu, '$1');
const escaped = (text: string): string => text.replace(/[\\[\]{}]/g, '\\$&');

export function parseNamePattern(pattern: string, context: RuleContext): TextReading<NamePiece[]> {
  const pieces: NamePiece[] = [];
  const names = nameWordsIn(context).map(({ name }) => name);
  for (const {
    0: typed,
    1: text,
    2: bare,
    3: before,
    4: optional,
    5: after,
    index: start,
  } of pattern.matchAll(piece)) {
    const fault = (message: string): TextReading<never> => ({
      ok: false,
      fault: { start, end: start + typed.length, message },
    });
    const word = (bare ?? optional)?.toLowerCase();
    if (text !== undefined) pieces.push(unescaped(text));
    else if (word === undefined)
      return fault(
        `This ${typed} has no partner, or no single {word} within. For the character itself, write \\${typed}.`,
      );
    else if (names.includes(word)) pieces.push({ word, before: unescaped(before), after: unescaped(after) });
    else
      return fault(
        `{${word}} is no part of a name.${didYouMean(nearest(word, names)) || ` They are ${names.join(', ')}.`}`,
      );
  }
  return { ok: true, value: pieces };
}

export function namePattern(pieces: readonly NamePiece[]): string {
  return pieces
    .map((one) => {
      if (typeof one === 'string') return escaped(one);
      return one.before + one.after === ''
        ? `{${one.word}}`
        : `[${escaped(one.before)}{${one.word}}${escaped(one.after)}]`;
    })
    .join('');
}

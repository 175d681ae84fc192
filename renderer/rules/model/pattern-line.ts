import type { RuleContext } from '../../../shared/rules/context.ts';
import { namePattern, parseNamePattern, type NamePiece } from '../../../shared/rules/forms/name-pattern.ts';
import type { Word } from '../../../shared/rules/word.ts';
import type { Parsed } from '../../fields/text/parsed.ts';

/** A name pattern as it stands on screen, whole or not. */
export interface PatternLine {
  readonly text: string;
  /** As for a clause. */
  readonly held?: string | undefined;
}

export function readPattern({ text }: PatternLine, context: RuleContext): Parsed<readonly NamePiece[]> {
  if (text.trim() === '') return { fault: 'Type a name, or insert its parts.', unfinished: true };
  const reading = parseNamePattern(text, context);
  return reading.ok ? reading : { fault: reading.fault.message };
}

export function patternOf(line: PatternLine, context: RuleContext): string | undefined {
  const reading = readPattern(line, context);
  return 'value' in reading ? namePattern(reading.value) : line.held;
}

/** A part that may be empty takes its space with it. */
export function partText({ name, sample }: Word, before: string): string {
  const gap = before === '' || /\s\]?$/.test(before) ? '' : ' ';
  if (sample !== '') return `${gap}{${name}}`;
  return gap === '' ? `[{${name}} ]` : `[ {${name}}]`;
}

const filled: Readonly<Record<string, string>> = { title: 'Emperor', epithet: 'the Wise' };

/** How it reads with every part and, where that differs, without those that may be empty. */
export function examplesOf(pieces: readonly NamePiece[], { lexicon }: RuleContext): string[] {
  const example = (others: typeof filled): string =>
    pieces
      .map((piece) => {
        if (typeof piece === 'string') return piece;
        const part = others[piece.word] ?? lexicon.find(piece.word)?.sample;
        return typeof part === 'string' && part !== '' ? piece.before + part + piece.after : '';
      })
      .join('');
  return [...new Set([example(filled), example({})])];
}

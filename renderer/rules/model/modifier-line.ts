import type { Modifier } from '../../../shared/rules/forms/form.ts';
import { findWord } from '../../../shared/rules/vocabulary.ts';
import { anyNumber, type NumberType } from '../../../shared/rules/word.ts';
import { parsePlainNumber, showNumber } from '../../fields/text/number-text.ts';
import type { Parsed } from '../../fields/text/parsed.ts';
import { fieldOf } from './value-text.ts';

/** A modifier as it stands on screen, whole or not. */
export interface ModifierLine {
  readonly id: string;
  readonly word: string;
  readonly amount: string;
  readonly perLevel: boolean;
  /** As for a clause. */
  readonly held?: Modifier | undefined;
}

export function blankLine(id: string): ModifierLine {
  return { id, word: '', amount: '', perLevel: false };
}

export function amountTypeOf(word: string): NumberType {
  const gives = findWord(word)?.gives;
  return gives?.kind === 'number' ? gives : anyNumber;
}

export function lineOf(modifier: Modifier, id: string): ModifierLine {
  const amount = showNumber(fieldOf(amountTypeOf(modifier.word)), modifier.amount);
  return { ...modifier, id, amount, held: modifier };
}

export function readLine({ word, amount, perLevel, held }: ModifierLine): Parsed<Modifier> {
  if (!findWord(word)) return { fault: 'Choose what it adds to.', unfinished: true };
  // A percentage of 17 digits may not survive being shown, and an untouched line must not change.
  if (held?.word === word && lineOf(held, '').amount === amount) return { value: { ...held, perLevel } };
  const parsed = parsePlainNumber(fieldOf(amountTypeOf(word)), amount);
  return 'value' in parsed ? { value: { word, amount: parsed.value, perLevel } } : parsed;
}

export function modifierOf(line: ModifierLine): Modifier | undefined {
  const reading = readLine(line);
  return 'value' in reading ? reading.value : line.held;
}

export function isLineHalfBuilt(line: ModifierLine): boolean {
  return line.word !== '' && 'fault' in readLine(line);
}

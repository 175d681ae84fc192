import type { RuleContext } from '../../../shared/rules/context.ts';
import type { Modifier } from '../../../shared/rules/forms/form.ts';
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

export function amountTypeOf(word: string, { lexicon }: RuleContext): NumberType {
  const gives = lexicon.find(word)?.gives;
  return gives?.kind === 'number' ? gives : anyNumber;
}

export function lineOf(modifier: Modifier, id: string, context: RuleContext): ModifierLine {
  const amount = showNumber(fieldOf(amountTypeOf(modifier.word, context)), modifier.amount);
  return { ...modifier, id, amount, held: modifier };
}

export function readLine(
  { word, amount, perLevel, held }: ModifierLine,
  context: RuleContext,
): Parsed<Modifier> {
  if (!context.lexicon.find(word)) return { fault: 'Choose what it adds to.', unfinished: true };
  // A percentage of 17 digits may not survive being shown, and an untouched line must not change.
  if (held?.word === word && lineOf(held, '', context).amount === amount)
    return { value: { ...held, perLevel } };
  const parsed = parsePlainNumber(fieldOf(amountTypeOf(word, context)), amount);
  return 'value' in parsed ? { value: { word, amount: parsed.value, perLevel } } : parsed;
}

export function modifierOf(line: ModifierLine, context: RuleContext): Modifier | undefined {
  const reading = readLine(line, context);
  return 'value' in reading ? reading.value : line.held && context.lexicon.find(line.held.word) && line.held;
}

export function isLineHalfBuilt(line: ModifierLine, context: RuleContext): boolean {
  return line.word !== '' && 'fault' in readLine(line, context);
}

import { largestFact } from '../game/declared-word.ts';
import type { WordType } from './word.ts';

export function limitsOf(type: WordType): readonly [number, number] {
  const [least, most] = (type.kind === 'number' && type.limits) || [-largestFact, largestFact];
  return [Math.max(least, -largestFact), Math.min(most, largestFact)];
}

function wanted(type: WordType, value: unknown): string | false {
  switch (type.kind) {
    case 'number': {
      const [least, most] = limitsOf(type);
      if (typeof value !== 'number') return 'be a number';
      if (type.int && !Number.isInteger(value)) return 'be a whole number';
      return (value < least && `be at least ${least}`) || (value > most && `be at most ${most}`);
    }
    case 'truth':
      return typeof value !== 'boolean' && 'be true or false';
    case 'text':
      return typeof value !== 'string' && 'be text in quotes';
    case 'choice':
      return !type.options.some((option) => option === value) && `be one of ${type.options.join(', ')}`;
    case 'class':
      return value !== null && !(typeof value === 'string' && /^\w+(::\w+)*$/.test(value)) && 'name a class';
  }
}

/** `must be a number, not "high"`, where a word of this type cannot have the value. */
export function misfitOf(type: WordType, value: unknown): string | undefined {
  const need = wanted(type, value);
  return need ? `must ${need}, not ${JSON.stringify(value)}` : undefined;
}

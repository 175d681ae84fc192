import { type Operator, type Rule, wordOf } from './rule.ts';
import type { Word } from './word.ts';

/** The least and the most that a number can be. */
export type Bounds = readonly [number, number];

const unbounded: Bounds = [-Infinity, Infinity];

export const operations: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

export function mayBeZero([least, most]: Bounds): boolean {
  return least <= 0 && most >= 0;
}

function spanning(values: readonly number[]): Bounds {
  return values.some(Number.isNaN) ? unbounded : [Math.min(...values), Math.max(...values)];
}

function ofWord(
  { name, gives }: Pick<Word, 'name' | 'gives'>,
  [a = unbounded, b = unbounded, c = unbounded]: readonly Bounds[],
): Bounds {
  if (name === 'min') return [Math.min(a[0], b[0]), Math.min(a[1], b[1])];
  if (name === 'max') return [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  if (name === 'abs') return spanning([...a.map(Math.abs), ...(mayBeZero(a) ? [0] : [])]);
  if (name === 'clamp')
    return b[1] <= c[0]
      ? ofWord({ name: 'min', gives }, [ofWord({ name: 'max', gives }, [a, b]), c])
      : spanning([...b, ...c]);
  if (name === 'random') return [Math.min(a[0], b[0]) - 0.5, Math.max(a[1], b[1]) + 0.5];
  return (gives.kind === 'number' && gives.limits) || unbounded;
}

/** Never too narrow, and exact for a number that names no fact. */
export function boundsOf(rule: Rule): Bounds {
  if (rule.kind === 'number') return [rule.value, rule.value];
  if (rule.kind === 'word') return ofWord(wordOf(rule), rule.parts.map(boundsOf));
  if (rule.kind === 'negative') return spanning(boundsOf(rule.parts[0]).map((end) => -end));
  if (rule.kind !== 'arithmetic') return unbounded;
  const [left, right] = [boundsOf(rule.parts[0]), boundsOf(rule.parts[1])];
  if (rule.operator === '/' && mayBeZero(right)) return unbounded;
  return spanning(left.flatMap((a) => right.map((b) => operations[rule.operator](a, b))));
}

/** The value of a number that can only have one. */
export function constantOf(rule: Rule): number | undefined {
  const [least, most] = boundsOf(rule);
  return least === most ? least : undefined;
}

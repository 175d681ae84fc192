import { tidy } from '../tally.ts';
import { optionsOf, scaleOf, stopsFor } from './candidates.ts';
import type { Fact, FactValue } from './facts.ts';
import type { Question } from './question.ts';
import type { Change, Sample } from './sample.ts';

/** What a search is after, and how long it may go on. */
export interface Hunt {
  readonly question: Question;
  /** The numbers that the method names. */
  readonly marks: readonly number[];
  readonly isSpent: () => boolean;
}

export type Goal = (sample: Sample) => boolean;

/** Turning a switch counts as much as moving a number by half its usual range. */
const switchSize = 0.5;

export function sizeOf(changes: readonly Change[], from: Sample): number {
  return changes.reduce((sum, { fact, to }) => {
    const [old, { gives }] = [from.stated(fact), fact.word];
    if (gives.kind !== 'number') return sum + switchSize;
    const { least, most } = scaleOf(gives);
    return sum + Math.abs(Number(to) - Number(old)) / (most - least);
  }, 0);
}

/** Halves the gap between a value that misses and one that hits, down to one step. */
function narrowed(miss: number, hit: number, step: number, hits: (value: number) => boolean): number {
  const middle = tidy(Math.round((miss + hit) / 2 / step) * step);
  if ((middle - miss) * (hit - middle) <= 0) return hit;
  return hits(middle) ? narrowed(miss, middle, step, hits) : narrowed(middle, hit, step, hits);
}

/** The value of one fact that meets the goal and lies nearest to `from`, which is taken to miss it. */
export function nearestValue(
  { question, marks, isSpent }: Hunt,
  sample: Sample,
  fact: Fact,
  goal: Goal,
  from = sample.stated(fact),
): Change | undefined {
  const hits = (value: FactValue): boolean => !isSpent() && goal(sample.with(fact, value));
  const { gives } = fact.word;
  if (gives.kind !== 'number') {
    const to = optionsOf(fact, question).find((option) => option !== from && hits(option));
    return to === undefined ? undefined : { fact, to };
  }
  const [start, scale] = [Number(from), scaleOf(gives)];
  const distance = (value: number): number => Math.abs(value - start);
  const stops = stopsFor(fact, scale, sample, marks, 100).toSorted((a, b) => distance(a) - distance(b));
  let best: number | undefined;
  const missed = { up: start, down: start };
  for (const stop of stops) {
    const side = stop > start ? 'up' : 'down';
    if (stop === start || (best !== undefined && distance(missed[side]) >= distance(best))) continue;
    const found = hits(stop) ? narrowed(missed[side], stop, scale.step, hits) : undefined;
    if (found !== undefined && (best === undefined || distance(found) < distance(best))) best = found;
    missed[side] = stop;
  }
  return best === undefined ? undefined : { fact, to: best };
}

/** For each fact that can meet the goal by itself, its nearest value. */
export function singleChanges(hunt: Hunt, sample: Sample, facts: readonly Fact[], goal: Goal): Change[][] {
  return facts.flatMap((fact) => {
    const change = nearestValue(hunt, sample, fact, goal);
    return change ? [[change]] : [];
  });
}

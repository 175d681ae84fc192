import { nodesOf, type Rule, typeOf } from '../../rules/rule.ts';
import type { NumberType } from '../../rules/word.ts';
import { tokenise } from '../../script/tokens.ts';
import { statLimit } from '../cast-schema.ts';
import { tidy } from '../tally.ts';
import type { Fact, FactValue } from './facts.ts';
import type { Question } from './question.ts';
import { type Sample, seenIn } from './sample.ts';

export interface Scale {
  readonly least: number;
  readonly most: number;
  readonly step: number;
  /** What the fact cannot pass. */
  readonly limits: readonly [number, number];
}

export function scaleOf({ usual = [0, 100], step = 1, limits }: NumberType): Scale {
  const far = Math.max(statLimit, usual[1] * 1000);
  const [lowest, highest] = limits ?? [-far, far];
  return { least: usual[0], most: usual[1], step, limits: [lowest, highest === Infinity ? far : highest] };
}

/** The numbers that a method names. A result mostly turns at one of them. */
export function numbersIn({ rule, self, method }: Question): number[] {
  const numbers = rule
    ? nodesOf(rule).flatMap((node) => (node.kind === 'number' ? node.value : []))
    : tokenise(self.methods[method]?.body ?? '').tokens.map(({ text }) => Number.parseFloat(text));
  return [...new Set(numbers.filter(Number.isFinite))];
}

/** Every value of a fact that is no number. Text is left alone. */
export function optionsOf({ word: { gives } }: Fact, { context, rule }: Question): FactValue[] {
  if (gives.kind === 'truth') return [true, false];
  if (gives.kind === 'choice') return [...gives.options];
  if (gives.kind !== 'class') return [];
  // A rule may name a class of the base game that the studio has not heard of.
  const named = (rule ? nodesOf(rule) : []).flatMap((node) =>
    node.kind === 'compare' && node.parts.some((side) => isOfBase(side, gives.base))
      ? node.parts.flatMap((side) => (side.kind === 'name' ? side.value : []))
      : [],
  );
  return [...new Set([...context.classesOf(gives.base).map(({ name }) => name), ...named]), null];
}

function isOfBase(rule: Rule, base: string): boolean {
  const type = typeOf(rule);
  return type?.kind === 'class' && type.base === base;
}

/**
 * Where to look for a number: across its usual range in at most `points` strides, beside each number that
 * the method names, and ever further out. All lie on the word's steps.
 */
export function stopsFor(
  fact: Fact,
  scale: Scale,
  sample: Sample,
  marks: readonly number[],
  points: number,
): number[] {
  const { least, most, step, limits } = scale;
  const [stated, seen] = [sample.stated(fact), seenIn(sample.scene, fact)];
  const bonus = typeof stated === 'number' && typeof seen === 'number' ? seen - stated : 0;
  const [span, stride] = [most - least, Math.max(step, (most - least) / points)];
  const stops = [
    ...Array.from({ length: Math.round(span / stride) + 1 }, (_, i) => least + i * stride),
    ...marks.flatMap((mark) => [-step, 0, step].map((beside) => mark - bonus + beside)),
    ...[0.25, 1, 4, 16, 256].flatMap((times) => [least - span * times, most + span * times]),
  ];
  const onStep = (value: number): number => tidy(Math.round(value / step) * step);
  return [...new Set(stops.map((stop) => onStep(Math.min(Math.max(stop, limits[0]), limits[1]))))];
}

import type { Outcome } from '../../engine/outcome.ts';
import { type Clause, clauseOf } from './clauses.ts';
import { type Fact, valueText } from './facts.ts';
import { nearestChange } from './nearest.ts';
import { oddsText } from './odds.ts';
import type { Question } from './question.ts';
import { type Change, changed, type Sample, seenIn } from './sample.ts';

export interface Flip {
  readonly changes: readonly Change[];
  /** "Tactics 38 → 61". */
  readonly text: string;
  /** The method's odds after the changes. */
  readonly odds: number;
}

/** Why a method says yes or no of one sample. */
export interface Reasons {
  readonly odds: Outcome<number>;
  /** Undefined where the method is code. */
  readonly clause: Clause | undefined;
  readonly flip: Flip | undefined;
}

/** "Base Tactics", where a bonus makes a rule see another number than the one that is set. */
export function statedLabel(fact: Fact, sample: Sample): string {
  return sample.stated(fact) === seenIn(sample.scene, fact) ? fact.label : `Base ${fact.label}`;
}

export function changeText({ fact, to }: Change, sample: Sample, { context }: Question): string {
  const [before, after] = [sample.stated(fact), to].map((value) =>
    valueText(value, fact.word.gives, context),
  );
  return `${statedLabel(fact, sample)}${fact.word.gives.kind === 'truth' ? ':' : ''} ${before} → ${after}`;
}

export function flipOf(question: Question, sample: Sample): Flip | undefined {
  const changes = nearestChange(question, sample);
  const odds = changes && question.odds(changed(sample, changes).scene);
  if (!odds?.known || !changes) return undefined;
  const text = changes.map((change) => changeText(change, sample, question)).join(', ');
  return { changes, text, odds: odds.value };
}

export function reasonsFor(question: Question, sample: Sample): Reasons {
  return {
    odds: question.odds(sample.scene),
    clause: question.rule && clauseOf(question, sample.scene, question.rule),
    flip: flipOf(question, sample),
  };
}

export function resultText(odds: Outcome<number>): string {
  if (!odds.known) return 'is unknown';
  if (odds.value === 0) return 'does not hold';
  return odds.value === 1 ? 'holds' : `holds ${oddsText(odds.value)} of the time`;
}

/** What stands before the text of a change. */
export function flipLead({ odds }: Flip): string {
  if (odds === 0) return 'Would fail with';
  return odds === 1 ? 'Would hold with' : `Would hold ${oddsText(odds)} of the time with`;
}

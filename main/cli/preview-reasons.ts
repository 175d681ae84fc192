import type { Cast } from '../../shared/cast/cast-schema.ts';
import { classesOfType } from '../../shared/cast/holdings.ts';
import { clauseText } from '../../shared/cast/reasons/clause-text.ts';
import { type Clause, stateOf } from '../../shared/cast/reasons/clauses.ts';
import { type Question, questionOf } from '../../shared/cast/reasons/question.ts';
import { flipLead, type Reasons, reasonsFor, resultText } from '../../shared/cast/reasons/reasons.ts';
import type { Sample } from '../../shared/cast/reasons/sample.ts';
import { ruleAsked, traitSample } from '../../shared/cast/reasons/trait-sample.ts';
import type { Outcome } from '../../shared/engine/outcome.ts';
import { trait } from '../../shared/game/types/trait.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { methodOf, missingBindings } from '../../shared/mod/rules.ts';
import { ruleText } from '../../shared/rules/text/print.ts';

export interface Explained extends Reasons {
  readonly question: Question;
  readonly sample: Sample;
  readonly unbound: readonly string[];
}

/** By trait: the rule that the game asks of this character. A trait without that rule is left out. */
export function explain(mod: Mod, cast: Cast, index: number): ReadonlyMap<string, Explained> {
  const entries = classesOfType(mod, trait).flatMap((one) => {
    const rule = ruleAsked(cast, index, one);
    const question = questionOf(mod, one, rule);
    if (!question) return [];
    const sample = traitSample(mod, cast, index, one, rule);
    const unbound = missingBindings(mod, one, rule);
    return [[one.name, { question, sample, unbound, ...reasonsFor(question, sample) }] as const];
  });
  return new Map(entries);
}

const oddsJson = (odds: Outcome<number>): number | 'unknown' => (odds.known ? odds.value : 'unknown');

function clauseJson(clause: Clause, question: Question): object {
  return {
    rule: ruleText(clause.rule, question.context),
    text: clauseText(clause),
    state: stateOf(clause),
    odds: oddsJson(clause.odds),
    decides: clause.decides,
    ...(clause.parts.length > 0 && { parts: clause.parts.map((part) => clauseJson(part, question)) }),
  };
}

export function reasonsJson({ question, sample, unbound, odds, clause, flip }: Explained): object {
  const changes = flip?.changes.map(({ fact, to }) => ({ fact: fact.key, from: sample.stated(fact), to }));
  return {
    method: question.method,
    odds: oddsJson(odds),
    reads: question.facts.map(({ key }) => key),
    clause: clause ? clauseJson(clause, question) : null,
    nearestChange: flip ? { changes, odds: flip.odds } : null,
    missingBindings: unbound,
  };
}

function clauseLines(clause: Clause, indent: string): string[] {
  const mark = clause.decides && clause.parts.length === 0 ? '  <- decides' : '';
  return [
    `${indent}[${stateOf(clause).replace('-', ' ')}] ${clauseText(clause)}${mark}`,
    ...clause.parts.flatMap((part) => clauseLines(part, `${indent}  `)),
  ];
}

export function reasonsLines({ question, unbound, odds, clause, flip }: Explained): string[] {
  const label = methodOf(question.self, question.method)?.label ?? question.method;
  const read = question.facts.map((fact) => fact.label).join(', ');
  return [
    `${label} ${resultText(odds)}.${clause || read === '' ? '' : ` It is code, and reads ${read}.`}`,
    ...(clause ? clauseLines(clause, '  ') : []),
    ...(flip ? [`${flipLead(flip)} ${flip.text}.`] : []),
    ...(unbound.length > 0 ? [`Inactive in the game until these are bound: ${unbound.join(', ')}.`] : []),
  ];
}

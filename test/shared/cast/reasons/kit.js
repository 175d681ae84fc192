import { clauseText } from '../../../../shared/cast/reasons/clause-text.ts';
import { leavesOf, stateOf } from '../../../../shared/cast/reasons/clauses.ts';
import { questionOf } from '../../../../shared/cast/reasons/question.ts';
import { reasonsFor } from '../../../../shared/cast/reasons/reasons.ts';
import { worldSample } from '../../../../shared/cast/reasons/world-sample.ts';
import { bare, ruled } from '../../rules/kit.js';
import { character } from '../sample-mod.js';

const others = `class UBrave : UTrait { default Tactics = 10; }
class UKeen : UTrait { default Tactics = 0.1f; }
class UFaith : UReligion { default CunningBonus = 5; }`;

export const gaining = (rule) => ruled(bare('UTrait', others), 'CanBeGained', rule);
export const castOf = (stats, rest, world) => ({
  version: 1,
  characters: [character(stats, rest)],
  ...world,
});

export function asked(mod, cast, method = 'CanBeGained', subject = 'character') {
  const question = questionOf(mod, mod.find('UA'), method);
  const sample = worldSample(mod, cast, { subject, index: 0 });
  return { question, sample, ...reasonsFor(question, sample) };
}

export const why = (rule, ...who) => asked(gaining(rule), castOf(...who));

/** Each clause as a line, with a star on those that decide. */
export const linesOf = ({ clause }) =>
  leavesOf(clause).map((leaf) => `${leaf.decides ? '*' : ''}${stateOf(leaf)}: ${clauseText(leaf)}`);

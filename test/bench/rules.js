import { LogicEngine } from 'json-logic-engine';
import { generateCharacters } from '../../shared/cast/generate.ts';
import { nowhere } from '../../shared/engine/surroundings.ts';
import { person, worldInstance } from '../../shared/engine/world.ts';
import { prepareMethod } from '../../shared/mod/run-method.ts';
import { byHand, traitMod } from '../shared/simulation/kit.js';
import { figure, median, range, timed, verdict } from './measure.js';
import { seeded, stats } from './seeded.js';

const [ruleCount, size, rounds] = [200, 10_000, 21];

/** The same rule as script and as JSON Logic. One clause in eight adds two stats, and one group in eight is negated. */
function ruleOf(dice, clauses) {
  const stat = () => {
    const name = dice.pick(stats);
    return { script: `Character.Stats.Get${name}()`, logic: { var: name } };
  };
  const joined = (operator, key, parts) => ({
    script: `(${parts.map(({ script }) => script).join(` ${operator} `)})`,
    logic: { [key]: parts.map(({ logic }) => logic) },
  });
  if (clauses === 1) {
    const isSum = dice.between(1, 8) === 1;
    const [operator, limit] = [dice.pick(['>', '>=', '<', '<=']), dice.between(20, 80) * (isSum ? 2 : 1)];
    const left = isSum ? joined('+', '+', [stat(), stat()]) : stat();
    return joined(operator, operator, [left, { script: `${limit}.0f`, logic: limit }]);
  }
  const first = dice.between(1, clauses - 1);
  const [operator, key] = dice.between(1, 3) === 1 ? ['||', 'or'] : ['&&', 'and'];
  const group = joined(operator, key, [ruleOf(dice, first), ruleOf(dice, clauses - first)]);
  return dice.between(1, 8) === 1 ? { script: `!${group.script}`, logic: { '!': [group.logic] } } : group;
}

/** The two take turns to go first, after three rounds that warm them up. */
function race(order, sides) {
  const answers = { engine: Buffer.alloc(ruleCount * size), logic: Buffer.alloc(ruleCount * size, 2) };
  const times = { engine: [], logic: [] };
  for (let round = -3; round < rounds; round++) {
    for (const side of round % 2 ? ['engine', 'logic'] : ['logic', 'engine']) {
      const { ms } = timed(() => sides[side](answers[side]));
      if (round >= 0) times[side].push(ms);
    }
  }
  // A shared machine slows down for seconds at a time, so only times from the same round are compared.
  const ratios = times.engine.map((ms, round) => ms / times.logic[round]);
  const holding = answers.engine.reduce((sum, answer) => sum + answer, 0) / answers.engine.length;
  console.log(`  ${order}: the engine ${range(times.engine)} ms, json-logic-engine ${range(times.logic)} ms`);
  verdict(
    `the same answers, of which ${figure(100 * holding)}% are true`,
    answers.engine.equals(answers.logic),
  );
  verdict(`${range(ratios, 2)} times json-logic-engine's time, against at most 1.5`, median(ratios) <= 1.5);
}

export function benchRules() {
  const dice = seeded(1);
  const rules = Array.from({ length: ruleCount }, (_, i) => ruleOf(dice, 2 + (i % 4)));
  const mod = traitMod(
    Object.fromEntries(
      rules.map(({ script }, i) => [`UT${i}`, { code: byHand('CanBeGained', `return ${script};`) }]),
    ),
  );
  const prepared = rules.map((_, i) => prepareMethod(mod, `UT${i}`, 'CanBeGained').value);
  const calls = prepared.map(({ call }) => call);
  const logic = new LogicEngine();
  const built = rules.map((rule) => logic.build(rule.logic));
  const records = generateCharacters({ count: size, seed: 1 }).map((character) => ({ ...character.stats }));
  const instances = records.map((record) => worldInstance(prepared[0].takes, person(record)));

  // Each has loops of its own, so that neither's calls are slowed by the other's.
  console.log(`\n${ruleCount} rules over ${figure(size)} characters, median of ${rounds} rounds`);
  race('Character by character', {
    engine(answers) {
      let at = 0;
      for (const one of instances) for (const call of calls) answers[at++] = call(one, nowhere) ? 1 : 0;
    },
    logic(answers) {
      let at = 0;
      for (const record of records) for (const rule of built) answers[at++] = rule(record) ? 1 : 0;
    },
  });
  race('Rule by rule', {
    engine(answers) {
      let at = 0;
      for (const call of calls) for (const one of instances) answers[at++] = call(one, nowhere) ? 1 : 0;
    },
    logic(answers) {
      let at = 0;
      for (const rule of built) for (const record of records) answers[at++] = rule(record) ? 1 : 0;
    },
  });
}

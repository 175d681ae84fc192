import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leavesOf } from '../../../../shared/cast/reasons/clauses.ts';
import { changed } from '../../../../shared/cast/reasons/sample.ts';
import { characterScene } from '../../../../shared/cast/scenes.ts';
import { runMethod } from '../../../../shared/mod/run-method.ts';
import { asked, castOf, gaining } from './kit.js';

const stat = fc.constantFrom('tactics', 'cunning', 'loyalty');
const amount = fc.integer({ min: 5, max: 95 });
const operator = fc.constantFrom('>', '>=', '<', '<=', '>', '<', '==', '!=');
const spaced = (...parts) => fc.tuple(...parts).map((words) => words.join(' '));
const leaf = fc.oneof(
  { weight: 6, arbitrary: spaced(stat, operator, amount) },
  { weight: 1, arbitrary: spaced(stat, fc.constantFrom('+', '-'), stat, operator, amount) },
  { weight: 2, arbitrary: fc.constantFrom('has_trait(Brave)', 'sex is Female', 'religion is Faith') },
);
const grouped = (part) =>
  fc
    .tuple(
      fc.constantFrom('', '', 'not '),
      fc.constantFrom(' and ', ' or '),
      fc.array(part, { minLength: 2, maxLength: 3 }),
    )
    .map(([not, joint, parts]) => `${not}(${parts.join(joint)})`);
const rules = grouped(fc.oneof(leaf, grouped(leaf)));
const casts = fc
  .tuple(
    fc.record({ Tactics: amount, Cunning: amount, Loyalty: amount }),
    fc.record({ traits: fc.subarray(['UBrave']), sex: fc.constantFrom('Male', 'Female') }),
  )
  .map((who) => castOf(...who));

const crowd = fc.sample(casts, { seed: 7, numRuns: 200 });

/** What a rule gives where its clauses have these truths, whatever the facts. */
function truthWith(rule, truths) {
  if (truths.has(rule)) return truths.get(rule);
  const parts = rule.parts.map((part) => truthWith(part, truths));
  if (rule.kind === 'not') return !parts[0];
  return rule.kind === 'all' ? parts.every(Boolean) : parts.some(Boolean);
}

test('every proposed change flips the method, none is needless, and the deciding clauses decide', () => {
  const sizes = [];
  fc.assert(
    fc.property(rules, casts, (text, cast) => {
      const mod = gaining(text);
      const { question, sample, clause, flip } = asked(mod, cast);
      const resultAfter = (changes) => {
        const world = changed(sample, changes).cast;
        return runMethod(mod, 'UA', 'CanBeGained', characterScene(mod, world, world.characters[0])).value;
      };
      const result = resultAfter([]);

      const leaves = leavesOf(clause);
      const deciding = leaves.filter(({ decides }) => decides);
      const truthsOf = (some) => some.map(({ rule, odds }) => [rule, odds.value === 1]);
      const results = (fixed) => {
        const free = leaves.filter((one) => !fixed.includes(one));
        const all = Array.from({ length: 2 ** free.length }, (_, bits) =>
          truthWith(
            question.rule,
            new Map([...truthsOf(fixed), ...free.map(({ rule }, i) => [rule, !!(bits & (1 << i))])]),
          ),
        );
        return [...new Set(all)];
      };
      expect(results(deciding)).toEqual([result]);
      for (const one of deciding) expect(results(deciding.filter((other) => other !== one))).toHaveLength(2);
      expect(deciding.every(({ reached }) => reached)).toBe(true);

      const changes = flip?.changes ?? [];
      sizes.push(changes.length);
      expect(resultAfter(changes)).toBe(flip ? !result : result);
      for (const one of changes) expect(resultAfter(changes.filter((other) => other !== one))).toBe(result);

      // Where none is proposed, the rule is one that nobody meets, or everybody does.
      for (const other of flip ? [] : crowd)
        expect(
          runMethod(mod, 'UA', 'CanBeGained', characterScene(mod, other, other.characters[0])).value,
        ).toBe(result);

      // No single stat does it more cheaply, or at all where several changes are proposed.
      const [{ fact: only, to } = {}] = changes.length === 1 ? changes : [];
      const reach = !only ? 101 : typeof to === 'number' ? Math.abs(to - sample.stated(only)) : 50;
      const nearer = question.facts
        .filter(({ word }) => word.gives.kind === 'number')
        .flatMap((fact) => Array.from({ length: 101 }, (_, value) => ({ fact, to: value })))
        .filter((change) => Math.abs(change.to - sample.stated(change.fact)) < reach);
      expect(nearer.find((change) => resultAfter([change]) !== result)).toBeUndefined();
    }),
    { seed: 61, numRuns: 100 },
  );
  expect(sizes.filter((size) => size > 1).length).toBeGreaterThan(15);
}, 60_000);

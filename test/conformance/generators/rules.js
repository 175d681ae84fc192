import fc from 'fast-check';

/** The words that the made-up game supports, for each subject that a method may take. */
const stats = ['tactics', 'authority', 'cunning', 'loyalty', 'governance', 'constitution'];
const offered = {
  character: {
    numbers: [...stats, ...stats, 'age', 'fame', 'honour', 'treasury', 'day'],
    truths: ['at_war'],
    choices: {
      sex: ['Male', 'Female'],
      role: ['Courtier', 'Ruler', 'Spy'],
      religion: ['UTestFaith', 'UTestHeresy'],
      season: ['Summer', 'Winter'],
    },
    lists: { has_trait: ['UTimid', 'UCowardly'] },
  },
  settlement: {
    numbers: ['population', 'population', 'level', 'level', 'food_production', 'tax', 'treasury'],
    truths: ['has_port', 'at_war'],
    choices: { season: ['Spring', 'Autumn'] },
    lists: { has_building: ['UTestMill'] },
  },
  army: { numbers: [...stats, 'age', 'army_strength', 'army_morale'], truths: [], choices: {}, lists: {} },
};

const numbers = [
  0,
  1,
  2,
  3,
  7,
  50,
  70,
  1000,
  46_341,
  -1,
  -5,
  0.1,
  0.3,
  0.5,
  33.3,
  1e-7,
  16_777_217,
  3e9,
  Math.fround(0.1),
  Math.fround(33.3),
];

const word = (name, ...parts) => ({ kind: 'word', word: name, parts });
const name = (value) => ({ kind: 'name', value });
const of = (make, ...parts) => fc.tuple(...parts).map((drawn) => make(...drawn));
const one = (items) => fc.constantFrom(...items);
const compare = (left, operator, right) => ({ kind: 'compare', operator, parts: [left, right] });

/** Conditions of up to a dozen clauses, as rows would hold them. */
export function rulesOn(subject) {
  const { numbers: facts, truths, choices, lists } = offered[subject];
  const literal = one(numbers).map((value) => ({ kind: 'number', value }));
  const fact = one(facts).map((named) => word(named));
  const deeper = (number) =>
    fc.oneof(
      { weight: 3, arbitrary: number },
      {
        weight: 3,
        arbitrary: of(
          (a, operator, b) => ({ kind: 'arithmetic', operator, parts: [a, b] }),
          number,
          one(['+', '-', '*', '/']),
          number,
        ),
      },
      of(word, one(['min', 'max']), number, number),
      fc.oneof(
        of((...parts) => word('clamp', ...parts), number, number, number),
        of((part) => word('abs', part), number),
        fact.map((part) => ({ kind: 'negative', parts: [part] })),
      ),
    );
  const number = deeper(deeper(fc.oneof(fact, literal)));
  const comparator = one(['<', '<=', '>', '>=', '==', '!=']);
  const equality = one(['==', '!=']);
  const clause = fc.oneof(
    { weight: 5, arbitrary: of(compare, fact, comparator, literal) },
    { weight: 5, arbitrary: of(compare, number, comparator, number) },
    ...truths.map((named) => fc.constant(word(named))),
    ...Object.entries(choices).map(([named, options]) =>
      of(compare, fc.constant(word(named)), equality, one(options).map(name)),
    ),
    ...Object.entries(lists).map(([named, items]) => one(items).map((item) => word(named, name(item)))),
  );
  const logic = (part) =>
    fc.oneof(
      part,
      {
        weight: 3,
        arbitrary: of(
          (kind, parts) => ({ kind, parts }),
          one(['all', 'any']),
          fc.array(part, { minLength: 2, maxLength: 3 }),
        ),
      },
      part.map((inner) => ({ kind: 'not', parts: [inner] })),
    );
  return fc.noBias(logic(logic(clause)));
}

const nodesIn = (rule) => [rule, ...(rule.parts ?? []).flatMap(nodesIn)];

/** Facts by word, with each number on or beside one that the rule names. */
export function factsFor(subject, thresholds) {
  const { numbers: facts, truths, choices, lists } = offered[subject];
  const edges = [0, 50, ...thresholds];
  const real = fc.oneof(
    one(edges),
    one(edges.flatMap((n) => [n - 1, n + 1, n - 1e-9, n + 1e-9, Math.fround(n)])),
  );
  const whole = (least, most) => real.map((n) => Math.min(most, Math.max(least, Math.round(n))));
  return fc.noBias(
    fc.record({
      ...Object.fromEntries(facts.map((named) => [named, real])),
      ...(subject === 'settlement' && { population: whole(0, 10_000_000), level: whole(1, 1000) }),
      ...Object.fromEntries(truths.map((named) => [named, fc.boolean()])),
      ...Object.fromEntries(Object.entries(choices).map(([named, options]) => [named, one(options)])),
      ...(subject === 'character' && { religion: one(['UTestFaith', null]) }),
      ...Object.fromEntries(Object.entries(lists).map(([named, items]) => [named, fc.subarray(items)])),
    }),
  );
}

export const thresholdsOf = (rule) =>
  nodesIn(rule).flatMap(({ kind, value }) => (kind === 'number' ? value : []));

const formulas = {
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  clamp: (x, least, most) => (x < least ? least : Math.min(x, most)),
};
const signs = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => {
    if (b === 0) throw new RangeError('Divide by zero');
    return a / b;
  },
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** What a person means by a rule. It shares no code with the studio. Throws on a division by zero. */
export function meant(rule, facts) {
  const value = (part) => meant(part, facts);
  if ('value' in rule) return rule.value;
  if (rule.kind === 'all') return rule.parts.every(value);
  if (rule.kind === 'any') return rule.parts.some(value);
  const parts = rule.parts.map(value);
  if (rule.kind === 'not') return !parts[0];
  if (rule.kind === 'negative') return -parts[0];
  if (rule.kind !== 'word') return signs[rule.operator](...parts);
  return (
    formulas[rule.word]?.(...parts) ??
    (parts.length > 0 ? facts[rule.word].includes(parts[0]) : facts[rule.word])
  );
}

/** Conditions on a settlement as people type them, mixing ints with floats of both widths. */
export function typedConditions() {
  const atom = one([
    'T.Population',
    'Level',
    'T.Modifiers.FoodProduction',
    'T.Modifiers.FoodProduction',
    '1',
    '2',
    '3',
    '1000',
    '46341',
    '0.1',
    '0.1f',
    '0.5f',
    '2.0',
    '33.3f',
    '1000.0f',
    '16777217',
  ]);
  const deeper = (number) =>
    fc.oneof(
      { weight: 3, arbitrary: number },
      {
        weight: 3,
        arbitrary: of((a, sign, b) => `(${a}${sign}${b})`, number, one([' + ', ' - ', '*', ' / ']), number),
      },
      of((wrap, x) => `${wrap}(${x})`, one(['-', 'float', 'Math::Abs']), number),
    );
  const number = deeper(deeper(atom));
  const clause = of(
    (a, sign, b) => `${a} ${sign} ${b}`,
    number,
    one(['<', '<=', '>', '>=', '==', '!=']),
    number,
  );
  return fc.noBias(
    fc.oneof(
      clause,
      clause,
      of((a, joint, b) => `${a} ${joint} !(${b})`, clause, one(['&&', '||']), clause),
    ),
  );
}

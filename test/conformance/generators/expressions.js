import fc from 'fast-check';

/**
 * Numeric and boolean expressions as script. They keep clear of what C++ leaves undefined, where the machine's
 * result depends on the processor: a shift by 32 or more, and a fraction too large for the int it is cast to.
 */
const from = (...texts) => fc.constantFrom(...texts);
const fill = (write, ...parts) => fc.tuple(...parts).map((drawn) => write(...drawn));

/** Constants and variables are both here, since the compiler picks a different type for each. */
const variables = {
  Small: 'int Small = 7;',
  Minus: 'int Minus = -13;',
  Top: 'int Top = 2147483647;',
  Bottom: 'int Bottom = -2147483647 - 1;',
  Fixed: 'const int Fixed = -5;',
  Few: 'uint Few = 3;',
  Many: 'uint Many = 4000000000;',
  Mask: 'const uint Mask = 0xF0F0;',
  Byte: 'uint8 Byte = 200;',
  Short: 'int16 Short = -300;',
  Tenth32: 'float32 Tenth32 = 0.1f;',
  Big32: 'float32 Big32 = 16777216.0f;',
  Third32: 'const float32 Third32 = 0.33333334f;',
  Tenth: 'float Tenth = 0.1;',
  Owed: 'float Owed = -2.5;',
  Rate: 'const float Rate = 0.7;',
  Yes: 'bool Yes = true;',
  No: 'bool No = false;',
};

/** The declarations of the variables that `code` uses. */
export const declarationsFor = (code) =>
  Object.entries(variables)
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(code))
    .map(([, declaration]) => `${declaration} `)
    .join('');

const wholeAtom = fc.oneof(
  from('Small', 'Minus', 'Top', 'Bottom', 'Fixed', 'Few', 'Many', 'Mask', 'Byte', 'Short'),
  from('1', '2', '3', '10', '70', '-1', '-7', '46341', '16777217', '2147483647', '0x10', '0xFFFFFFFF'),
);

const realAtom = fc.oneof(
  from('Tenth32', 'Big32', 'Third32', 'Tenth', 'Owed', 'Rate'),
  from('0.1', '0.1f', '0.3', '0.3f', '.5', '1.f', '1e-3', '2.5f', '-1.5', '70.0f', '33.3', '33.3f', '1e9'),
);

const arithmetic = from('+', '-', '*', '/', '%');
const comparison = from('<', '<=', '>', '>=', '==', '!=');
const pair = (a, sign, b) => `(${a} ${sign} ${b})`;
const chain = (a, first, b, second, c) => `(${a} ${first} ${b} ${second} ${c})`;
const choice = (test, a, b) => `(${test} ? ${a} : ${b})`;

/** Gives arbitraries for a `whole` number, any `number` and a `condition`. `inputs` are further `float` operands. */
export function expressions({ inputs = [], depth = 3 } = {}) {
  const atom = inputs.length > 0 ? fc.oneof(from(...inputs), from(...inputs), realAtom) : realAtom;
  let level = {
    whole: wholeAtom,
    number: fc.oneof(wholeAtom, atom, atom),
    condition: from('Yes', 'No', 'true'),
  };
  for (let i = 0; i < depth; i++) level = deeper(level);
  return level;
}

function deeper({ whole, number, condition }) {
  const wholeSign = fc.oneof(arithmetic, from('&', '|', '^'));
  const bounded = number.map((x) => `Math::Clamp(float(${x}), -1e6, 1e6)`);
  const count = fc.oneof(
    from('0', '1', '4', '31'),
    whole.map((x) => `(${x} & 31)`),
  );
  const newWhole = fc.oneof(
    { weight: 3, arbitrary: whole },
    { weight: 3, arbitrary: fill(pair, whole, wholeSign, whole) },
    fill(chain, whole, wholeSign, whole, wholeSign, whole),
    fill(pair, whole, from('<<', '>>', '>>>'), count),
    fill((wrap, x) => `${wrap}(${x})`, from('-', '~', 'int', 'uint', 'int8', 'uint16'), whole),
    fill(
      (call, x) => `${call}(${x})`,
      from('int', 'Math::RoundToInt', 'Math::FloorToInt', 'Math::CeilToInt'),
      bounded,
    ),
    fill((test, a, b) => choice(test, `int(${a})`, `int(${b})`), condition, whole, whole),
  );
  const type = from('int', 'float32', 'float');
  const sameTyped = (write) =>
    type.chain((T) =>
      fill(write, ...[0, 1].map(() => (T === 'int' ? whole : number).map((x) => `${T}(${x})`))),
    );
  const newNumber = fc.oneof(
    { weight: 3, arbitrary: number },
    { weight: 2, arbitrary: newWhole },
    { weight: 5, arbitrary: fill(pair, number, arithmetic, number) },
    { weight: 2, arbitrary: fill(chain, number, arithmetic, number, arithmetic, number) },
    fill((wrap, x) => `${wrap}(${x})`, from('-', 'float', 'float32'), number),
    fill(
      (call, args) => `Math::${call}(${args})`,
      from('Min', 'Max'),
      sameTyped((a, b) => `${a}, ${b}`),
    ),
    fill(
      (test, arms) => `(${test} ? ${arms})`,
      condition,
      sameTyped((a, b) => `${a} : ${b}`),
    ),
  );
  const logic = from('&&', '||');
  const newCondition = fc.oneof(
    { weight: 4, arbitrary: fill(pair, number, comparison, number) },
    fill(pair, whole, comparison, whole),
    fill(chain, number, arithmetic, number, comparison, number),
    fill(pair, condition, from('&&', '||', '==', '!=', '^^'), condition),
    fill(chain, condition, logic, condition, logic, condition),
    condition.map((test) => `!${test}`),
  );
  return { whole: newWhole, number: newNumber, condition: newCondition };
}

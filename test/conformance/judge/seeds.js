import fc from 'fast-check';

function wholeNumber(name, usual) {
  const text = process.env[name] || String(usual);
  if (!/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}".`);
  return Number(text);
}

const seed = wholeNumber('CONFORMANCE_SEED', 476);

/** Multiplies the number of generated cases, for a longer hunt than `npm test` has time for. */
export const scale = wholeNumber('CONFORMANCE_SCALE', 1);

/** `count` values, the same ones for the same `key` in every run. */
export function draw(arbitrary, count, key) {
  let mixed = seed;
  for (const letter of key) mixed = Math.imul(mixed ^ letter.codePointAt(0), 16777619);
  return fc.sample(arbitrary, { seed: mixed, numRuns: count });
}

export const drawOne = (arbitrary, key) => draw(fc.noBias(arbitrary), 1, key)[0];

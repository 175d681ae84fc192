import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readEvent, readStory } from '../../../shared/mod/events/sources.ts';
import { modOf } from '../mods.js';

const jsonAt = (path) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));
const eventPath = 'Studio/events/UOmen.json';

const nested = (effect) => [
  {
    do: 'if',
    when: 'at_war',
    otherwise: [
      { do: 'death', who: 'ruler' },
      { do: 'for_each', name: 'one', effects: [effect] },
    ],
  },
];
const running = { do: 'run', name: 'reward', with: { amount: '5' } };

const sound = {
  event: [
    jsonAt('templates/example/Studio/events/ULanternFalseLight.json'),
    jsonAt('templates/example/Studio/events/ULanternInquest.json'),
    {
      version: 1,
      weight: 0.5,
      pages: [{ id: 'a', at: [1, 2], enter: nested(running) }],
      ignore: [{ code: 'a', reason: 'b' }],
    },
  ],
  story: [
    jsonAt('templates/example/Studio/story.json'),
    {
      version: 1,
      effects: [{ name: 'reward', effects: nested(running) }],
      optionSets: [{ name: 'a', options: [{ id: 'b', attempts: 2 }] }],
    },
  ],
};

const holdersIn = (value) =>
  typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(holdersIn)] : [];

const junk = [
  null,
  true,
  0,
  -1,
  1.5,
  1e9,
  '',
  'two words',
  'a\n',
  'if',
  'given',
  [],
  [1],
  ['a'],
  {},
  { do: 'set' },
];

function damaged(document, harms) {
  const copy = structuredClone(document);
  for (const [where, which, how, value] of harms) {
    const holders = holdersIn(copy);
    const holder = holders[where % holders.length];
    const keys = Object.keys(holder);
    const key = keys[which % keys.length] ?? 0;
    if (how === 'remove' && Array.isArray(holder)) holder.splice(key, 1);
    else if (how === 'remove') delete holder[key];
    else
      holder[how === 'change' ? key : Array.isArray(holder) ? holder.length : how] = structuredClone(value);
  }
  return copy;
}

describe.each([
  ['event', eventPath, (mod) => readEvent(mod, eventPath)],
  ['story', 'Studio/story.json', readStory],
])('the published %s schema', (name, path, read) => {
  test('compiles in ajv, which agrees with the studio on sound and damaged documents', () => {
    const validate = new Ajv({ strict: true }).compile(jsonAt(`docs/schemas/${name}.schema.json`));
    const harm = fc.tuple(
      fc.nat(),
      fc.nat(),
      fc.constantFrom('remove', 'change', 'change', 'text', 'stray'),
      fc.constantFrom(...junk),
    );
    const verdicts = { true: 0, false: 0 };
    for (const document of sound[name]) expect(validate(document)).toBe(true);
    fc.assert(
      fc.property(fc.constantFrom(...sound[name]), fc.array(harm, { maxLength: 2 }), (original, harms) => {
        const document = damaged(original, harms);
        const { ok, fault } = read(modOf({ [path]: JSON.stringify(document, null, 2) }));
        expect(ok).toBe(validate(document));
        // A validator's own wording names patterns and keywords, which mean nothing to a modder.
        if (fault) expect(fault.message).not.toMatch(/undefined|NaN|must match|must not/);
        verdicts[ok]++;
      }),
      { seed: 4, numRuns: 400 },
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });
});

test.each([
  [{ do: 'death', woh: 'ruler' }, '"woh"', '"woh" is not a key of effect 1. Did you mean "who"?'],
  [{ do: 'change', by: 5 }, '"by"', '"by" of effect 1 of page 1 must be text in quotes, not 5.'],
  [{ do: 'deth' }, '"deth"', '"do" of effect 1 of page 1 cannot be the text "deth". Did you mean "death"?'],
  [{ who: 'marked' }, '{', 'Effect 1 of page 1 has no "do".'],
  [
    { do: 'run', with: { amount: 5 } },
    '"amount"',
    '"amount" of effect 1 of page 1 must be text in quotes, not 5.',
  ],
])('a fault in the nested effect %j is put in words, at its line', (effect, mark, message) => {
  const text = JSON.stringify({ version: 1, pages: [{ id: 'a', enter: nested(effect) }] }, null, 2);
  const { fault } = readEvent(modOf({ [eventPath]: text }), eventPath);
  expect(fault).toEqual({
    message,
    line: text.slice(0, text.lastIndexOf(mark === '{' ? '{' : mark)).split('\n').length,
  });
});

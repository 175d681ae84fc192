import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { asLines, compare, modOf } from './judge/compare.js';
import { describeWithCompiler } from './judge/suite.js';

/** Programs that the machine runs to the end and the studio calls unknown, each with the reason. */
const notRunByStudio = {
  UArraysOfStringsIgnoreCase: 'The game does not publish whether strings compare without case.',
  UEqualityIgnoresCase: 'The game does not publish whether strings compare without case.',
  ULocalReadLate: 'The order of reading and changing one local in an expression is not defined.',
  UBeyondFiftyThreeBits: "The engine keeps 64-bit whole numbers in JavaScript's numbers.",
};

const folder = new URL('programs/', import.meta.url);

describeWithCompiler('programs, in the engine and in the real machine', () => {
  describe.each(readdirSync(folder))('%s', (file) => {
    const text = readFileSync(new URL(file, folder), 'utf8');
    const names = [...text.matchAll(/^class (\w+)/gm)].map(([, name]) => name);
    let verdict;
    beforeAll(() => {
      verdict = compare(modOf({ [`Script/${file}`]: text }));
    });

    it.each(names)('%s', (name) => {
      const differences = verdict.differences.filter((found) => found.class === name);
      const excused = (found) => found.kind === 'unknown' && Object.hasOwn(notRunByStudio, name);
      expect(asLines(differences.filter((found) => !excused(found)))).toEqual([]);
      expect(differences.some(excused), 'is listed as not run').toBe(Object.hasOwn(notRunByStudio, name));

      // A program that throws by mistake would excuse the studio from all of it.
      const answers = [verdict.made.get(name), ...verdict.calls.filter((call) => call.class === name)];
      expect(
        answers.some((answer) => answer.threw !== undefined),
        'throws',
      ).toBe(file === 'throwing.as');
    });
  });
});

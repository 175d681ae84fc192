import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { Check } from 'typebox/value';
import { expect, test } from 'vitest';
import { wordSchema } from '../../shared/game/declared-word.ts';
import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { withWords } from '../../shared/mod/extension/words.ts';
import { builtInWords } from '../../shared/rules/vocabulary.ts';
import { bare, ruled, shown, typed } from '../shared/rules/kit.js';

const path = new URL('../../docs/rules.md', import.meta.url);
const page = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

const cellsOf = (line) =>
  line
    .slice(1, -1)
    .split('|')
    .map((cell) => cell.trim());

/** The rows of the table that has this last heading. */
function table(heading) {
  const block = page.split('\n\n').find((one) => cellsOf(one.split('\n')[0]).at(-1) === heading);
  return block.split('\n').slice(2).map(cellsOf);
}

const unquoted = (rows) => rows.map((cells) => cells.map((cell) => cell.replace(/^`(.*)`$/, '$1')));

function readBack(method, text) {
  const { base } = profile.contentTypes.find(({ methods }) => methods[method]);
  return shown(ruled(bare(base, 'class UTimid : UTrait {}\n'), method, text), method);
}

const examples = [...page.matchAll(/^```rule (\w+)\n(.*?)\n```$/gms)].map((match) => match.slice(1));

test('every method that has a form has an example', () => {
  const methods = profile.contentTypes.flatMap((type) => Object.entries(type.methods));
  const formed = methods.filter(([, { form }]) => form).map(([name]) => name);
  expect(examples.map(([method]) => method).sort()).toEqual(formed.sort());
});

test.each(examples)('the example of %s is written and reads back', (method, text) => {
  expect(readBack(method, text)).toBe(text);
});

test.each(unquoted(table('Reads as')))('%s reads as %s', (text, usual) => {
  expect(readBack('CanBeGained', text)).toBe(usual);
});

test.each(unquoted(table('Opens as')))('%s opens as %s', (body, text) => {
  expect(shown(typed(body))).toBe(text);
});

test.each(unquoted(table('Stays script because it')))('%s %s', (body, why) => {
  expect(shown(typed(body)).why).toContain(why);
});

test('the example of declared words is sound, and its table has every key', () => {
  const { words } = JSON.parse(/^```json\n(.*?)^```$/ms.exec(page)[1]);
  expect(words.every((word) => Check(wordSchema, word))).toBe(true);
  expect(withWords(profile, words).faults).toEqual([]);
  const keys = table('Says').flatMap(([cell]) => cell.match(/\w+/g));
  expect(keys.sort()).toEqual(Object.keys(wordSchema.properties).sort());
});

function typeText(type) {
  if (type.kind === 'choice') return type.options.join(', ');
  if (type.kind === 'class') return type.base.slice(1).toLowerCase();
  return type.kind === 'truth' ? 'condition' : type.percent ? 'percentage' : type.kind;
}

const words = builtInWords.map(({ name, takes, of, gives, help, evidence, adjusted }) => [
  `\`${name}${takes.length > 0 ? `(${takes.map(typeText).join(', ')})` : ''}\``,
  of ?? '',
  typeText(gives),
  help,
  evidence === 'unknown' ? 'binding' : evidence,
  adjusted === 'directly' ? 'yes' : adjusted ? 'by binding' : '',
]);

test('the table of words is the vocabulary', async () => {
  if (process.env.UPDATE_DOCS) {
    const head = ['Word', 'Of', 'Gives', 'Meaning', 'Evidence', 'Modifier'];
    const lines = [head, head.map(() => '---'), ...words].map((cells) => `| ${cells.join(' | ')} |`);
    const text = page.replace(
      /(?<=<!-- words -->).*(?=<!-- \/words -->)/s,
      () => `\n\n${lines.join('\n')}\n\n`,
    );
    writeFileSync(path, await format(text, { ...(await resolveConfig(path)), parser: 'markdown' }));
    return;
  }
  expect(table('Modifier')).toEqual(words);
});

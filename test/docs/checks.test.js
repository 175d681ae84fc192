import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { subjects } from '../../shared/checks/all-checks.ts';

const path = fileURLToPath(new URL('../../docs/checks.md', import.meta.url));
const longestExample = 420;

/** JSON is laid out anew, unless its faults lie in how it is written. */
function fileBlock(name, text) {
  if (name.endsWith('.as')) return { language: 'angelscript', text: text.trim() };
  try {
    const value = JSON.parse(text);
    if (text === JSON.stringify(value, null, 2)) return { language: 'json', text: JSON.stringify(value) };
  } catch {
    // Shown as it is.
  }
  return { language: 'text', text: text.trim() };
}

/** Undefined where it is too long to read at a glance, or is not all text. */
function exampleText(heading, example) {
  const files = typeof example === 'string' ? [['.as', example]] : Object.entries(example);
  if (files.length === 0 || files.some(([, text]) => typeof text !== 'string' || text === ''))
    return undefined;
  const blocks = files.map(([name, text]) => ({ name, ...fileBlock(name, text) }));
  if (blocks.reduce((length, { text }) => length + text.length, 0) > longestExample) return undefined;
  return blocks
    .map(({ name, language, text }, index) => {
      const lead = `${index === 0 ? heading : 'with'}${name === '.as' ? '' : `${index === 0 ? ', in' : ''} \`${name}\``}`;
      return `${lead}:\n\n\`\`\`${language}\n${text}\n\`\`\``;
    })
    .join('\n\n');
}

function entryOf({ code, severity, when, fix, failing, passing, inEvents }) {
  const examples = [exampleText('Reported', failing), exampleText('Not reported', passing)];
  return [
    `### \`${code}\``,
    `**${severity[0].toUpperCase()}${severity.slice(1)}.** ${when}${inEvents ? ' It covers events too.' : ''}`,
    ...(fix ? [`**Fix.** ${fix}`] : []),
    ...(examples.includes(undefined)
      ? []
      : ['<details><summary>Example</summary>', ...examples, '</details>']),
  ];
}

test('the page of checks is written from their definitions', async () => {
  const listed = subjects.filter(({ checks }) => checks.length > 0);
  const page = [
    '# Checks',
    '<!-- Written from shared/checks by `npx vitest run test/docs -u`. -->',
    'Every problem that the studio reports. [Checking a mod](checking.md) tells how to run the checks, and how to fix, silence or accept what they find. Each example runs as a test. Plugins have [problems of their own](plugins.md#problems).',
    listed.map(({ title }) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`).join(' · '),
    ...listed.flatMap(({ title, checks }) => [`## ${title}`, ...checks.flatMap(entryOf)]),
  ].join('\n\n');
  const text = await format(page, { ...(await resolveConfig(path)), parser: 'markdown' });
  await expect(text).toMatchFileSnapshot(path);
});
